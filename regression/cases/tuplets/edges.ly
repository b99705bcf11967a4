\version "2.24.0"
\header { texidoc = "The ends of a bracket can flare, and differ in height." }
{
  \override TupletBracket.edge-height = #'(1.2 . 0.4)
  \override TupletBracket.bracket-flare = #'(0.5 . 0.5)
  \tuplet 3/2 { g'2 a' g' }
}
