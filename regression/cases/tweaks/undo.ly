\version "2.24.0"
\header { texidoc = "Undoing a command brings the stems back." }
{ \omit Stem c''4 c'' \undo \omit Stem c'' c'' }
