\version "2.24.0"
\header {
  texidoc = "Without stored diagrams, FretBoards work out the frets and show the written fingers."
}
\new FretBoards { <e, b, e g b e'>1 <c-3 e-2 g c'-1> <a\4 cis' e' a'> }
