\version "2.24.0"
\header {
  texidoc = "Without padding the columns of a table touch, however narrow they are, and a short last
    row fills the first columns."
}
\markuplist \table #'(1 0 -1 1) {
  Flute . I 2
  Oboe : II 12
  Horn ' III
}
