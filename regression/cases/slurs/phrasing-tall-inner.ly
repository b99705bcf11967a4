\version "2.24.0"
\header {
  texidoc = "A phrasing slur reaches as far out as a tall inner slur asks, below the notes as
    above."
}
{
  \override Slur.height-limit = #12 \override Slur.ratio = #1.2
  g'4\( f'( e') g'\) g'\(( f' e') g'\) g'\( f'( e' g')\)
  d''\( e''( f'') d''\) d''\(( e'' f'') d''\)
}
