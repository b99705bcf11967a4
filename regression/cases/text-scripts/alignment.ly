\version "2.24.0"
\header { texidoc = "Text aligns left, centred and right on its note." }
{ c''1^"solo" c''-\tweak self-alignment-X #CENTER ^"solo" c''-\tweak self-alignment-X #RIGHT
  ^"solo" }
