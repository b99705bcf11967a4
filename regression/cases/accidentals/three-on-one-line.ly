\version "2.24.0"
\header {
  texidoc = "Of different signs before one line, the natural stands next to the notes, then the
    sharp, then the flat."
}
\new Staff {
  << { bes'2 bis' } \\ { b'!2 bes' } \\ { bis'2 b'! } >>
  <ges' gis' gisis'>2 <aeses' a'! aes' ais'>
}
