\version "2.24.0"
\header { texidoc = "Turned accidentals are packed by their turned outlines: these stand in one column." }
{
  b'1
  \override Accidental.rotation = #'(35 0 0)
  <fis' dis''>1
}
