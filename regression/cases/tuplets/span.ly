\version "2.24.0"
\header { texidoc = "One command can make several tuplets of a given length." }
{ \tupletSpan 4 \tuplet 3/2 { g'8 a' b' c''4 b'8 } \tuplet 3/2 2 { a'4 g' f' } }
