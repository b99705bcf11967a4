\version "2.24.0"
\header { texidoc = "A repeat that opens a line within a bar leaves a double bar line behind." }
\paper { ragged-right = ##t }
{ g'2. \break \repeat volta 2 { d'4 g'2. } }
