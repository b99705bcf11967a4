\version "2.24.0"
\header { texidoc = "A curve can stand in for the bracket." }
{ \override TupletBracket.tuplet-slur = ##t \tuplet 3/2 { g'2 a' g' } }
