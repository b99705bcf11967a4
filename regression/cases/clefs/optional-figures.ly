\version "2.24.0"
\header { texidoc = "The figure may be in parentheses or in brackets." }
{ \clef "treble_(8)" g1 \clef "bass^[15]" g'' }
