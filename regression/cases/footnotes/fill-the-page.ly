\version "2.24.0"
\header { texidoc = "The footnotes of a page take their room from its systems." }
\paper { #(set-paper-size "a7") footnote-padding = 3\mm }
\repeat unfold 6 { \footnote #'(1 . 1) "note" g'2 \footnote #'(1 . 1) "more" a' \break }
