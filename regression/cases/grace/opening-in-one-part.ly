\version "2.24.0"
\header {
  texidoc = "Where only one part starts with grace notes, the others' opening clefs and keys are
printed after them, unless those parts start with a grace spacer."
}
\paper { ragged-right = ##t }
<<
  \new Staff { \grace d''8 c''2 }
  \new Staff \relative { \grace s8 \clef bass \key g \major g2 }
  % expect warning: another part starts with grace notes
  \new Staff \transpose c d { \clef alto << { c'2 } >> }
>>
