\version "2.24.0"
\header {
  texidoc = "Eighths are beamed 2+2 in 4/8, 3+2 in 5/8 and 3+3+2 in 8/8; settings of a single beat
    beam the whole bar."
}
{
  \time 4/8 \repeat unfold 4 c''8
  \time 5/8 \repeat unfold 5 c''8
  \time 8/8 \repeat unfold 8 c''8
  \overrideTimeSignatureSettings 7/8 1/8 7 #'()
  \time 7/8 \repeat unfold 7 c''8
}
