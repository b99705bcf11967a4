\version "2.24.0"
\header {
  texidoc = "Bars of \\parallelMusic that differ in length give a warning, and a bar check within
    braces deals out what they hold."
}
\parallelMusic upper,lower {
  c''2 d'' |
  c'2. | % expect warning: Bars in parallel music don't have the same length
}
\parallelMusic high,low {
  \tuplet 3/2 { e''2 f'' g'' | e'2 d' c' | }
  a''1 | f'1 |
}
<< \new Staff { \upper \high } \new Staff { s1 \low } >>
