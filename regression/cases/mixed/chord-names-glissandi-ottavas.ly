\version "2.24.0"
\header {
  texidoc = "Chord names, glissandi, ottavas, graces and marks meet in a few bars of random music."
}
<<
\chords { bes4*4:dim bes4*4:dim c4*4:7.9- g4*4:m }
\new StaffGroup <<
\new Staff { \clef treble
  \time 4/4 b'4\glissando \ottava #1 g'8 f'32 d'32\glissando g16 \ottava #0 c'2 |
  \sectionLabel "Trio" d''8\glissando g'32 c''32 e''16 d''2 e''8 c'''8 \bar ":|." |
  \textMark "Solo" c'''8\glissando b''8 b''16 r16 f''16 g''16 \appoggiatura { b''8 } g''16 r16 d''8 d''8 r8 \bar "|." |
  g''8. r16 d'''8..\glissando b''32 b''16 b''16 r8 b''8 b''8 |
}
\new Staff { \clef alto
  \time 4/4 a'4 r8 \ottava #-1 \slashedGrace { e'16 g'16 g16 } a'8 r2 |
  g'2 r16 \grace { a16 c''16 c''16 } f'8.\glissando \ottava #0 a'16 a'16\glissando a'8 |
  r16 a'16 a'16 g'16 r2 r16 g'16 a'8 |
  r8 f'8 c'4 a2 |
}
\new Staff { \clef bass
  \time 4/4 r2 \ottava #2 r4 \slashedGrace { g,8 } d4 \ottava #0 |
  r2 b4 b16\glissando c16 c8 |
  b,8 b8 e2 \appoggiatura { g,16 e,16 e,16 } d8\glissando g8 |
  b4\glissando b8 r8 b8 a8 c4 |
}
>>
>>
% also write: musicxml
