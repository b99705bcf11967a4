\version "2.24.0"
\header {
  texidoc = "Unchanged systems are spread anew when a title takes room from their page."
}
\paper { #(set-paper-size "a6") ragged-last-bottom = ##f }
\markup \column { one two three four } % before the edit: \markup one
\new StaffGroup <<
  \new Staff \relative { c''8( d e f) g2 \break a8 g f e d2 }
  \new Staff { \clef bass c2 e | f8 e d c g,2 }
>>
