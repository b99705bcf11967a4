\version "2.24.0"
\header { texidoc = "Lengths may be calculated: the line is six centimetres long." }
\paper { indent = 0 ragged-right = ##f line-width = 2 * 4\cm - 20\mm }
{ c'2 g' }
