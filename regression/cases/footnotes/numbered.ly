\version "2.24.0"
\header { texidoc = "Footnotes are numbered in the order of the music." }
\paper {
  #(set-paper-size "a7")
}
{ \footnote #'(1 . 2) "Or a third lower." b'2 \footnote #'(-1 . -2) "Held." g'2 }
