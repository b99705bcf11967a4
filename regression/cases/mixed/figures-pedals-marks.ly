\version "2.24.0"
\header {
  texidoc = "Figures, pedals, marks, slurs, tremolos and tweaks meet in a few bars of random music."
}
<<
\new Staff { \clef alto
  \time 6/8 \textMark "Solo" b8 \tweak style #'triangle a4:8\sustainOn \tweak style #'cross e8\( a8\sustainOff b8\) |
  d'8 a8\( d'8\sustainOn \parenthesize e'8. f'16\) c'8\sustainOff |
  \segnoMark \default a8\( c'4:32\sustainOn \tweak style #'triangle e'4.:8 |
  \textMark "Solo" d'4.\) c'8 \tweak style #'cross f'8\( f'8\)\sustainOff |
}
\figures { <6>4.*2 <_>4.*2 <6\\>4.*2 <6 4>4.*2 }
>>
% also write: musicxml
