\version "2.24.0"
\header { texidoc = "A full-length bracket runs on to the next note." }
{ \set tupletFullLength = ##t \tuplet 3/2 { g'4 a'2 } g'2 }
