\version "2.24.0"
\header {
  texidoc = "The scores of a book that an edit has not touched are not set again."
}
\paper { ragged-right = ##t }
\relative { c''8( d e f) g2 | \break a8 g f e d2 \bar "|." }
\relative { e'8 f g a b2 } % before the edit: \relative { e'8 f g a c2 }
\new PianoStaff <<
  \new Staff \relative { g'8( a b c) d2 | \break e8 d c b a2 \bar "|." }
  \new Staff { \clef bass g2 b, | c d }
>>
