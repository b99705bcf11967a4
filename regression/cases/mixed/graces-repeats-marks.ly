\version "2.24.0"
\header {
  texidoc = "Graces, repeats, marks, slurs, ties and texts meet in a few bars of random music."
}
<<
\new Staff { \clef treble
  \key g \major \time 2/2 e''2_\markup { \dynamic p \italic "sub." }( b'2\( |
  \repeat volta 2 { \codaMark \default c''2~) c''4\) \acciaccatura { fis'16 e'16 } a'4 | }
  \sectionLabel "Trio" b'2( c''4.~\( c''8)\) |
}
>>
% also write: musicxml
