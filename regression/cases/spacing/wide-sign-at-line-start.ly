\version "2.24.0"
\header {
  texidoc = "A sign that is made wide at the start of a line keeps off the bar line at its end,
    where that reaches up toward high notes."
}
\paper { ragged-right = ##t }
{
  \override Staff.ClefModifier.extra-spacing-width = #'(0 . 16)
  \clef "treble^8" g''1 \break \stemDown g''16 g'' g'' g'''' g''4 g''2
}
