\version "2.26.0"
\header { texidoc = "The bracket reaches from the left of the first head to the right of the last." }
{ \override TupletBracket.span-all-note-heads = ##t \tuplet 3/2 { e'4 g' f' } \tuplet 3/2 { e'' c'' d'' } }
