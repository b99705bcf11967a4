\version "2.24.0"
\header {
  texidoc = "A bend rises to an arrow with its amount; a release falls to a fret in parentheses."
}
\new TabStaff { d'4\^ e'\2\^ d'2 }
