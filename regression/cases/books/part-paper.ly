\version "2.24.0"
\header { texidoc = "The first part has an indent of its own." }
\paper {
  #(set-paper-size "a8")
}
\bookpart {
  \paper { indent = 20\mm }
  \header { subtitle = "One" }
  { g'1 \pageBreak g'1 }
}
\bookpart {
  \header { subtitle = "Two" }
  { a'1 }
}
