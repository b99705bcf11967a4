\version "2.24.0"
\header {
  texidoc = "An unknown name is reported with the nearest known one: for letters that are swapped,
    missing or too many. A name that is far from all gets no hint."
}
{
  \set Staff.fnotSzie = 1 % expect warning: did you mean `fontSize'
  \set Staff.lefGlyh = "x" % expect warning: did you mean `clefGlyph'
  \set Staff.xxinstrumentName = "x" % expect warning: did you mean `instrumentName'
  \set Staff.ontSizeee = 1 % expect warning: did you mean `fontSize'
  \set Staff.zfonqtSizy = 1 % expect warning: did you mean `fontSize'
  \set Staff.fxxxSize = 1 % expect warning: perhaps a typing error
  c'1
}
