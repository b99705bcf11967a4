\version "2.24.0"
\header {
  texidoc = "A dynamic falls halfway through a whole note, under the third quarter of the other staff."
}
<< \new Staff \after 2 \ff d''1 \new Staff { g'4 g' g' g' } >>
