\version "2.24.0"
\header {
  texidoc = "Each run of grace notes has one beam, from its first note up to a rest, a skip, a
breath, a beam made by hand or a note with `\\noBeam'."
}
\relative c'' {
  \grace { c16 d e f } g4
  \grace { c,16 d r e f } g4
  \grace { c,16 d s e f } g4
  \grace { c,16 d \breathe e f } g4 |
  \grace { c,16 d e\noBeam f g } a4
  \grace { c,16 d e[ f] g a } g4
  \grace { c,4 d16 e } f4
  \grace { c16[ d] e f } g4 |
}
