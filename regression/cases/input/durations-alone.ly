\version "2.24.0"
\header { texidoc = "A duration by itself repeats the pitch or the chord before it." }
{ a'4 8 8 2 | <d' f' b'>4 8 8 2 }
