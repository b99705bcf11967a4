\version "2.24.0"
\header {
  texidoc = "Music that is made smaller or larger keeps its stems, beams, slurs and ties in proportion."
}
{
  \magnifyMusic 0.6 { c''8( d'' e''16 f'' g''8)~ 4 a'4:16 } \magnifyMusic 1.5 { e'8( f' g'16 a'
  b'8)~ 4 fis''8.-> r16 }
}
