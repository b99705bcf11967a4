\version "2.24.0"
\header { texidoc = "The number can be followed by a note value." }
{
  \override TupletNumber.text =
    #(tuplet-number::append-note-wrapper tuplet-number::calc-fraction-text (ly:make-duration 2 0))
  \tuplet 3/2 { g'4 a' g' } r2
}
