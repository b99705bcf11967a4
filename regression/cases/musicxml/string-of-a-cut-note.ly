\version "2.24.0"
\header {
  texidoc = "On a staff, the string number of a note that is cut by a bar line stands only at its
    start."
}
% also write: musicxml
{ r2 g'1\3 r2 }
