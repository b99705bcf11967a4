\version "2.24.0"
\header {
  texidoc = "In metres that count halves, short notes are beamed by the quarter: thirty-seconds in
    2/2 and 3/2, sixteenths in 4/2."
}
\paper { indent = 0 }
{
  \time 2/2 \repeat unfold 32 c''32 \break
  \time 3/2 \repeat unfold 48 c''32 \break
  \time 4/2 \repeat unfold 32 c''16
}
