\version "2.24.0"
\header { texidoc = "A slur may start, pass and end on rests." }
{ r4( d'' r f'' | e'' d'' c'' r) }
