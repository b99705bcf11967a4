\version "2.24.0"
\header {
  texidoc = "Text spanners, hairpins, ties and tweaks meet in a few bars of random music."
}
<<
\new Staff \with { instrumentName = "Flute" } { \clef treble
  \key aes \major \time 6/8 \partial 4. aes'8.-\tweak bound-details.left.text "rit." \startTextSpan bes'16~ bes'8\< |
  b'8 fes'8 des'8\stopTextSpan eeses'4\mf \clef "treble_8" ees'16 f'16~\cresc |
  f'8\! aes'8\dim\startTextSpan bes'8~ bes'8 aes'16\! c''16\> ees''8\ff\stopTextSpan |
}
>>
% also write: musicxml
