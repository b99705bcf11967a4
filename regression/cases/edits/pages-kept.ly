\version "2.24.0"
\header {
  texidoc = "Only the page of a changed note is painted again."
}
\paper { #(set-paper-size "a8landscape") ragged-right = ##t indent = 0 }
\relative {
  c''8( d e f) g2 \pageBreak
  a8 g f e d2 \pageBreak % before the edit: a8 g f e c2 \pageBreak
  c8( d e f) g2
}
