\version "2.24.0"
\header {
  texidoc = "A degree that differs from its kind is written as an alteration of that kind's own
    degree."
}
% also write: musicxml
<< \chords { c2:9.7- c:m9.5- | c:m11.7- c:9.3+ } \new Staff { c''1 c'' } >>
