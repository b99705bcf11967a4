\version "2.24.0"
\header {
  texidoc = "Combined parts, ottavas, slurs, fingerings and tremolos meet in a few bars of random music."
}
<<
\new Staff \partCombine { \clef treble
  \key a \major \time 4/4 \tiny \ottava #1 d''2:32\f r8.. \ottava #0 \normalsize d''32\f b'16_3_( cis''8 b'16 |
  r8. r16 fis'8..) r32 r2 |
  fis'4 a'8.-2 r16 a'2:16\mp |
  r8.. fis'32 fis'4_( fis'4 r8.. fis'32) |
} {
  r8 fis'16_3(\fp r16 gis'2:8-4) r16 cis''8-4 b'16-5 |
  r16 b'8\sfz r16 r8. a'16_( r8 gis'16 a'16 fis'16 fis'16-4) r16 a'16 |
  d''8_( b'8\p r16 r8 r16 a'8^4) b'16 fis'16-2(\mf fis'16 gis'16 fis'8-3\fp |
  cis'16) b16( b8 r8 cis'8^1 d'8_3 b32 b32)\mf r16 r4 |
}
>>
% also write: musicxml
