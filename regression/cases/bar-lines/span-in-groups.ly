\version "2.24.0"
\header { texidoc = "Bar lines join the staves of a staff group, but not those of a choir." }
<< \new StaffGroup << { e''1 d'' } { c''1 b' } >> \new ChoirStaff << { g'1 g' } { c'1 d' } >> >>
