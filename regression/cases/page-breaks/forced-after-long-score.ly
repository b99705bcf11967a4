\version "2.24.0"
\header {
  texidoc = "A page break that is forced after a score of several lines comes after its last line."
}
\paper { #(set-paper-size "a7landscape") }
{ c'1 d' \break e' f' }
\pageBreak
{ g'1 }
