\version "2.24.0"
\header {
  texidoc = "The metronome clicks once for each group of beats if all are alike, and a time that is
    stated again is written again."
}
\score {
  {
    \time 6/8 c'2. \time 6/8 c'2. \time 2,3 5/8 c'2 c'8 \time 2,2 4/8 c'2 \time 3/2 c'1.
    \set Timing.timeSignatureFraction = 3/4 c'1.
  }
  \midi { }
}
