\version "2.24.0"
\header {
  texidoc = "A title and its first system never count for less than no height."
  title = "Air"
}
\paper { markup-system-spacing = #'((basic-distance . 12) (padding . -120)) }
{ g'1 \break a' \break b' }
