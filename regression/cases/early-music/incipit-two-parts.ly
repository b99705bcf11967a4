\version "2.24.0"
\header { texidoc = "The incipits of two parts line up, and later lines have none." }
\layout { indent = 40\mm }
\new ChoirStaff <<
  \new Staff \with { instrumentName = "C." }
    { \incipit { \clef "petrucci-c1" g'1 } g'1 \break a' }
  \new Staff \with { instrumentName = "B." }
    { \incipit { \clef "petrucci-f" c1 } \clef bass c1 f }
>>
