\version "2.24.0"
\header {
  texidoc = "Chord names, repeats, marks, slurs, ties and tweaks meet in a few bars of random music."
}
<<
\chords { c4*4:sus4 c4*4 c4*4:m7 }
\new PianoStaff <<
\new Staff = "up" { \clef treble
  \repeat volta 2 { \time 4/4 \tempo "Allegro" c''8 e''8\( \tiny b'8\) f'8 g'16 g'16 \normalsize b'16 d''16\( c''4 |
  \segnoMark \default c''16 b'8.~\) \tweak font-size #-3 b'16 c''8. \tweak style #'triangle c''8 b'8\( b'4 | }
  d''2 c''16\) \tweak font-size #-3 d''16 \tweak font-size #-3 b'8 a'16 \parenthesize g'8. |
}
\new Staff = "down" { \clef bass
  \repeat volta 2 { \time 4/4 f16 \tiny c8\( b,16\) c16~ \tweak font-size #-3 c16~\( c8 \normalsize g,4:8 g,16\) a,8~ a,16 |
  a,8\( d8~ d8.. a,32 \tweak font-size #-3 f,8~\) \tweak style #'cross f,32~ f,32 f,16 f,8.. f,32~\( | }
  f,4:8~ f,2 f,4\) |
}
>>
>>
% also write: musicxml
