\version "2.24.0"
\header { texidoc = "Segno and coda marks take the formatter that is set for them." }
{ \set Score.codaMarkFormatter = #format-varcoda-mark
  \set Score.segnoMarkFormatter = #format-segno-mark c''1 \segnoMark \default c''
  \codaMark \default c'' \segnoMark 2 c'' \codaMark 2 c'' }
