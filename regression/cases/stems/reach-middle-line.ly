\version "2.24.0"
\header {
  texidoc = "Stems of notes far outside the staff reach the middle line, unless told not to."
}
{ f4 f''' \override Stem.no-stem-extend = ##t f4 f''' }
