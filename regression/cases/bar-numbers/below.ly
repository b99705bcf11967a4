\version "2.24.0"
\header { texidoc = "Bar numbers can stand under the lowest staff." }
\paper { ragged-right = ##t }
<< { \override Score.BarNumber.direction = #DOWN d''1 \break c'' } { f'1 e' } >>
