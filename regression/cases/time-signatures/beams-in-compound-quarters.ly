\version "2.24.0"
\header {
  texidoc = "Sixteenths in 6/4, and thirty-seconds in 9/4 and 12/4, are beamed by the quarter."
}
\paper { indent = 0 }
{
  \time 6/4 \repeat unfold 24 c''16 \break
  \time 9/4 \repeat unfold 16 c''32 c''1 c''4 \repeat unfold 16 c''32 \break
  \time 12/4 \repeat unfold 16 c''32 c''\breve \repeat unfold 16 c''32
}
