\version "2.24.0"
\header {
  texidoc = "A system with a footnote keeps its note and number when another line changes."
}
\paper { #(set-paper-size "a7") ragged-right = ##t }
\relative {
  \footnote #'(1 . 1) "First" c''1 \break % before the edit: c''1 \break
  \footnote #'(1 . 1) "Second" d1 \break
  a8 g f e d2
}
