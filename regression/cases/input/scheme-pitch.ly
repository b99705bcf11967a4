\version "2.24.0"
\header { texidoc = "A pitch and a duration from Scheme make a note together." }
{ $(ly:make-pitch 0 5) $(ly:make-duration 1 1) r4 }
