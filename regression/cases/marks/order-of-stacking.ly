\version "2.24.0"
\header { texidoc = "Above one bar line, the signs of the score stand in a fixed order from the staff outward." }
{ \override Score.BarNumber.break-visibility = #all-visible c''1
  \repeat volta 2 { c'' } \alternative { { \tempo "Tempo" \mark \default \textMark "Text"
  \segnoMark \default
  \ottava #1 c'''2\startTrillSpan^\f^"script"\startTextSpan c'''\stopTrillSpan\stopTextSpan
  \ottava #0 }
  { \codaMark \default \jump "Jump" c''1 } } }
