\version "2.24.0"
\header {
  texidoc = "A dashed bracket has solid edges unless dashed-edge is set. A dotted one has dotted
    edges, and a dash-fraction above 1 gives a solid line."
}
triplet = \tuplet 3/2 { c''4 d'' e'' }
{
  \override TupletBracket.edge-height = #'(2 . 2)
  \override TupletBracket.dash-period = 0.6
  \override TupletBracket.style = #'dashed-line \triplet
  \once \override TupletBracket.dashed-edge = ##t \triplet
  \once \override TupletBracket.dash-fraction = 1.7 \triplet
  \override TupletBracket.style = #'dotted-line \triplet
}
