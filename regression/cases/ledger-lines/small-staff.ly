\version "2.24.0"
\header {
  texidoc = "On a small staff, ledger lines continue its spaces, and are shortened for accidentals."
}
\new Staff \with { \magnifyStaff #5/7 } {
  a4 fis cis''' e''' <g a>2 <c''' d''' gis'''> e32 f e f e f e f c'4\rest a''2\rest
}
