\version "2.24.0"
\header {
  texidoc = "Church rests are made up by the length of the bar, from the values that may be used, in
    any order; a thin bar has rounded ends; scripts and texts go with the rest."
}
\compressMMRests {
  \time 4/2 R\breve*3 \time 3/8 R4.*7\fermata \time 8/2 R\longa*2 \time 2/4
  \override MultiMeasureRest.usable-duration-logs = #'(0 -2 -1) R2*7 R2*9^"tacet"_\fermata
  \override MultiMeasureRest.thick-thickness = #1.5 \override MultiMeasureRest.hair-thickness = #6
    R2*20
}
