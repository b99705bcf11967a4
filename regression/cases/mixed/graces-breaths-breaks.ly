\version "2.24.0"
\header {
  texidoc = "Graces, breaths, breaks and texts meet in a few bars of random music."
}
<<
\new PianoStaff <<
\new Staff = "up" { \clef treble
  \time 3/8 c''4 \acciaccatura { c''16 b'16 a'16 } c''8 \breathe \bar "." \break |
  d''8-\markup { \dynamic p \italic "sub." } \breathe g''4 \break |
  g''8 f''16._"pizz."\sfz d''32[ c''8-\markup { \dynamic p \italic "sub." }] \bar ":|." |
}
\new Staff = "down" { \clef bass
  \time 3/8 a,16.-"pizz." d32\f[ c8 f16] g16 |
  d16.^\markup \italic "espr." c32 \breathe c8[ a,8] |
  g,16.[ b,32 \breathe \appoggiatura { c16 g,16 a,16 } c8-\markup \italic "espr."\ff f8] \breathe |
}
>>
>>
% also write: musicxml
