\version "2.24.0"
\header {
  texidoc = "The outline of a system holds all its staves and its brace. It is drawn around a piano
    system that is indented."
}
\layout {
  indent = 20\mm
  \context { \Score \override System.show-vertical-skylines = ##t }
}
\new PianoStaff <<
  \new Staff { c'''2 g' }
  \new Staff { \clef bass c2 c, }
>>
