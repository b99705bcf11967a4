\version "2.24.0"
\header {
  texidoc = "A book in a variable brings its header, paper and scores into the book that names it."
}
held = \book {
  \header { title = "Held" }
  \paper { #(set-paper-size "a7landscape") indent = 20 }
  { c'1 }
}
\book { \held \header { composer = "Added" } \markup "after" { d'1 } }
