\version "2.24.0"
\header {
  texidoc = "A bar line reaches out toward notes, but not toward the 8 of a clef, so even a very
    wide one does not hold it off."
}
\paper { ragged-right = ##t }
{
  \override Staff.ClefModifier.extra-spacing-width = #'(-1 . 24)
  \clef "treble_8" b1 \break b1 \clef "bass_8" \break d,1
}
