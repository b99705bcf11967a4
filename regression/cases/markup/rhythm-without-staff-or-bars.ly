\version "2.24.0"
\header {
  texidoc = "A rhythm in markup has no staff line and keeps no time: there are no bar lines, and no
    automatic beams."
}
\markup \rhythm { 4 4 4 8 8 8 8 4 2 }
