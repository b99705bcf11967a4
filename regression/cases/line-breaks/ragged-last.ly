\version "2.24.0"
\header { texidoc = "With ragged-last, only the last line keeps its natural length." }
\layout { ragged-last = ##t }
{ \repeat unfold 11 { f'4 g' a' b' } }
