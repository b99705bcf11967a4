\version "2.24.0"
\header {
  texidoc = "A staff comes back on a line where an edit has given it a note."
}
\paper { ragged-right = ##t }
\layout { \context { \Staff \RemoveEmptyStaves } }
\new StaffGroup <<
  \new Staff \relative { c''8( d e f) g2 \break a8 g f e d2 \break c8 d e f g2 \break c,1 }
  \new Staff {
    c'1
    e'1 % before the edit: R1
    R1 c'1
  }
>>
