\version "2.24.0"
\header {
  texidoc = "On a small staff, slurs keep their distance from heads, stems, lines and scripts in proportion."
}
\new Staff \with { \magnifyStaff #5/7 } {
  c'4( e' g' c'') d''8(-. f''-. e''-> g'') b'4( c'') a'\(( a'') f'( g')\) \slurDashed e''2( f'8 g'
  a'4)
}
