\version "2.24.0"
\header { texidoc = "The brace grows with the number of its staves." }
<< \new PianoStaff << { e''1 } { c''1 } >> \new GrandStaff << { g'1 } { e'1 } { c'1 } >> >>
