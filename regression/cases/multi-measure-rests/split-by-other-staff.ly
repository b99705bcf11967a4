\version "2.24.0"
\header { texidoc = "A rest is compressed only as far as all staves rest." }
<< \new Staff { \compressEmptyMeasures R1*6 } \new Staff { R1*2 f'1 R1*3 } >>
