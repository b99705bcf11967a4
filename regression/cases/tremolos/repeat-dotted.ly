\version "2.24.0"
\header { texidoc = "Three repeats make dotted notes." }
{ \time 3/4 \repeat tremolo 6 { e'16 <g' c''> } }
