\version "2.26.0"
\header {
  texidoc = "A rate is rounded to a multiple of tempoCountPrecision: 97 to 96, and 98.2 to 97.5."
}
{
  \set Timing.tempoCountPrecision = 4 \tempo 4 = 97 g'1 g'
  \set Timing.tempoCountPrecision = #5/2 \tempo 4 = #491/5 g'1
}
