\version "2.24.0"
\header {
  texidoc = "Where some endings have numbers, one without gives a warning and gets no bracket."
}
\repeat volta 2 {
  e'1
  \alternative {
    \volta 1 { f'1 }
    { g'1 } % expect warning: missing volta specification
  }
}
