\version "2.24.0"
\header {
  texidoc = "Thick bends of chords take the greatest of their steps; a hold is dashed up to the
    line's end and goes on after it."
}
\layout { ragged-right = ##t indent = 0 }
\new TabStaff \with { \override BendSpanner.thickness = #2 } {
  <e' a'>4\^ <fis' bes'>\^ <e' a'> r | g'4\^ a'2.\bendHold \^ | \break a'2\^ g'4 r
}
