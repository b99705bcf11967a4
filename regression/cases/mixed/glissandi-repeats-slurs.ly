\version "2.24.0"
\header {
  texidoc = "Glissandi, repeats, slurs and tremolos meet in a few bars of random music."
}
<<
\new PianoStaff <<
\new Staff = "up" { \clef treble
  \repeat volta 2 { \key g \major \time 2/2 e''4:32\( c''8\glissando a'8 g'4..\f fis'16\) \bar "|." | }
  e'8 d'4:16 \once \slurDashed d'8 e'8\( e'8\ff e'8 \once \dynamicUp d'8\) \bar ";" |
}
\new Staff = "down" { \clef bass
  \repeat volta 2 { \key g \major \time 2/2 \once \hide Stem d4.:32 g8\glissando\(\sfz a2 | }
  b1:16\) |
}
>>
>>
% also write: musicxml
