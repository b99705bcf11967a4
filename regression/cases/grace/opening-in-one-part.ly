\version "2.24.0"
\header {
  texidoc = "Where only one part starts with grace notes, the opening clef of another is printed
after them, with advice, unless a grace spacer follows that clef."
}
<<
  \new Staff { \grace d''8 c''2 }
  \new Staff \relative { \clef bass \key g \major \grace s8 g2 }
  % expect warning: another part starts with grace notes
  \new Staff \transpose c d { \clef alto << { c'2 } >> }
>>
