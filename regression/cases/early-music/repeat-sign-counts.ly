\version "2.24.0"
\header {
  texidoc = "The repeat sign has from one to four strokes; more passes are not counted out."
}
\new PetrucciStaff {
  \repeat volta 1 { g'1 } \repeat volta 4 { a'1 } \repeat volta 5 { b'1 } g'\breve
}
