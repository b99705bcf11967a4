\version "2.24.0"
\header { texidoc = "The footnotes of one chord are numbered from the top down, in whatever order they are written." }
\book {
  { <\footnote #'(2 . -2) "root" d' \footnote #'(2 . 2) "fifth" a'>1-\footnote #'(2 . 1) "hold" \fermata }
}
