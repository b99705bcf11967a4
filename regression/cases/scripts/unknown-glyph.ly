\version "2.24.0"
\header { texidoc = "A script whose glyph the font lacks is left out, with a warning." }
{
  c''2-\tweak script-stencil #'(feta . ("nosuch" . "nosuch")) \prall % expect warning: nosuch
  d''\prall
}
