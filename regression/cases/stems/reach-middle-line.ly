\version "2.24.0"
\header {
  texidoc = "Stems of notes far outside the staff reach the middle line, unless told not to."
}
{ c4 c'''' \override Stem.no-stem-extend = ##t c4 c'''' }
