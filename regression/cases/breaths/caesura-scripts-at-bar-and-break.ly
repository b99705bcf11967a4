\version "2.24.0"
\header {
  texidoc = "At a bar line, a caesura and its scripts are printed once. The scripts are piled up
    by priority, at the end of a line as within it."
}
\paper { indent = 0 line-width = 70 }
\new Staff \with { caesuraType = #'((breath . caesura) (scripts . (fermata outsidecomma))) } {
  c''2 \caesura c'' \caesura d''1 \caesura \break
  e''1 \caesura \shortfermata c''1
}
