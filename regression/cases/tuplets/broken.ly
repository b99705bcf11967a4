\version "2.24.0"
\header { texidoc = "A broken bracket has no hooks at the break." }
\paper { ragged-right = ##t }
{ \time 2/4 r4 \tuplet 3/2 { g'4 a'8 \break b'8 a'4 } r4 }
