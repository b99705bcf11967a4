\version "2.24.0"
\header {
  texidoc = "Chord names, breaths, marks and tweaks meet in a few bars of random music."
}
<<
\chords { d4*3 fis4*3:m fis2*3:7.9- }
\new Staff { \clef treble
  \time 3/4 \codaMark \default d''2 g''8. f''16 |
  \mark \default c''8 f''16 \breathe \tweak style #'triangle d''16 \breathe \once \stemDown e''2 |
  \time 3/2 \textMark "Solo" \once \dynamicUp \tweak style #'harmonic c''8 b'8 a'8 g'8 g'1 |
}
>>
% also write: musicxml
