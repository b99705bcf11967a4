\version "2.24.0"
\header { texidoc = "Bars of rest keep their width where another staff's note forbids a break." }
<< \new Staff { R1 R1 g'1 } \new Staff { e'\breve e'1 } >>
