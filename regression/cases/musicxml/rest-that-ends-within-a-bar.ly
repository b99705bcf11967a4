\version "2.24.0"
\header {
  texidoc = "A rest of several bars that ends within one leaves the remainder to the notes."
}
% also write: musicxml
% expect warning: barcheck failed
{ R1*3/2 c''2 | d''1 }
