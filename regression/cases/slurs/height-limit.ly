\version "2.24.0"
\header { texidoc = "A higher limit lets a long slur bulge more." }
{ \override Slur.height-limit = #5 c''2( d'' | e'' d'' | c''1) }
