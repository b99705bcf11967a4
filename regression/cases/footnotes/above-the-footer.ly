\version "2.24.0"
\header {
  texidoc = "Footnotes stand a little above the page's footer. After five symbols they are
    doubled." copyright = "Public domain"
}
\paper { #(set-paper-size "a7") footnote-numbering-function = #symbol-footnotes }
{
  \footnote #'(1 . 2) "One." g'2 \footnote #'(1 . 2) "Two." a' \footnote #'(1 . 2) "Three." b'
  \footnote #'(1 . 2) "Four." c'' \footnote #'(1 . 2) "Five." b' \footnote #'(1 . 2) "Six." a'
}
