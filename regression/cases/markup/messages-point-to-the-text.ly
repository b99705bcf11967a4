\version "2.24.0"
\header {
  texidoc = "A glyph that is missing is reported at the markup or the text that asks for it."
}
\markup \musicglyph "no.such" % expect warning: no.such
{
  c'1
  d'1^\markup \musicglyph "nor.this" % expect warning: nor.this
}
