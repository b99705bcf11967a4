\version "2.24.0"
\header {
  texidoc = "A score in a variable keeps its layout, and a copy that a book gets does not change
    it."
}
tune = \score { { c'4 e' g' c'' } \layout { indent = 40 #(layout-set-staff-size 14) } \header
  { piece = "Small" } }
\book { \score { \tune } \bookpart { \markup "Second part" \tune } }
\paper { #(set-paper-size "a7landscape") }
