\version "2.24.0"
\header {
  texidoc = "Where the beats are of different lengths, a beamlet points right if its note starts a
beat, and left otherwise."
}
{
  \time 2,3,2 7/16 c''8[ c''16 c''8 c''8] | c''8[ c''8 c''16 c''8] |
  \time 3,2,2 7/16 c''8[ c''16 c''8 c''8] | c''8.[ c''16 c''8.] |
  \time 4,3,4 11/16 c''8[ c''8 c''16 c''8 c''8 c''8] | c''8.[ c''8 c''8 c''16 c''8.] |
  c''8.[ c''8. c''16 c''8 c''8] | c''8.[ c''8. c''8 c''16 c''8] |
  \time 1,4,3 8/16 c''8[ c''8. c''16 c''8] | c''8[ c''16 c''8. c''8] |
}
