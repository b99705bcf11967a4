\version "2.24.0"
\header {
  texidoc = "On a small staff, measure rests hang from and stand on their lines, also in voices."
}
\new Staff \with { \magnifyStaff #5/7 } \compressMMRests {
  R1 R1*3 R1*7 R1*20 << R1\fermata \\ R1 >>
}
% also write: musicxml
