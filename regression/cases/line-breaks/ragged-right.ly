\version "2.24.0"
\header { texidoc = "With ragged-right, no line is stretched." }
\layout { ragged-right = ##t }
{ \repeat unfold 11 { f'4 g' a' b' } }
