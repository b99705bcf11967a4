\version "2.24.0"
\header {
  texidoc = "Hairpins, dynamics and ornaments meet in a few bars of random music."
}
<<
\new GrandStaff <<
\new Staff { \clef treble
  \key bes \major \time 2/2 g'2\< bes'4.._\downbow \once \tieUp f'16 |
  bes'1\ff |
  a'4. \once \textLengthOn bes'8 a8 a4\f\> a8^\prall\ff |
}
\new Staff { \clef alto
  \key bes \major \time 2/2 d'4 f'4^\trill d'4^\open\> \once \tieUp bes4 |
  f8^\prall\! f8 a8 f8 bes,4.. bes,16\> |
  bes,1\! |
}
\new Staff { \clef bass
  \key bes \major \time 2/2 c1 |
  ees'1-\prall\p\< |
  a1\! |
}
>>
>>
% also write: musicxml
