\version "2.24.0"
\header {
  texidoc = "Over one bar line, the number, the tempo and the marks stack in their usual order."
}
{
  \override Score.BarNumber.break-visibility = #all-visible c''1 \tempo "Lento" \mark \default
  \segnoMark \default \textMark "solo" \ottava 1 c'''2^"dolce"^\p\startTrillSpan
  d'''\stopTrillSpan \ottava 0
}
