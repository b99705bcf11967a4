\version "2.24.0"
\header { texidoc = "A repeat that opens a line leaves a plain bar line on the line before." }
\paper { ragged-right = ##t }
{ b'1 \break \repeat volta 2 { d''1 } }
