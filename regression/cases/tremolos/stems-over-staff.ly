\version "2.24.0"
\header { texidoc = "The stems of a tremolo whose beams do not touch them keep the staff above a little further off." }
<< \new Staff { d2. } \new Staff { \repeat tremolo 12 { d32 f } } >>
