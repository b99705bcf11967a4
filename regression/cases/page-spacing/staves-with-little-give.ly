\version "2.24.0"
\header {
  texidoc = "A page is filled even if all its gaps together have a stretchability of less than one."
}
\paper {
  #(set-paper-size "a7") ragged-last-bottom = ##f
  top-system-spacing = #'((basic-distance . 6) (stretchability . 0.1))
  system-system-spacing = #'((basic-distance . 12) (stretchability . 0.3))
  last-bottom-spacing = #'((basic-distance . 6) (stretchability . 0.2))
}
{ g'1 \break a'1 }
