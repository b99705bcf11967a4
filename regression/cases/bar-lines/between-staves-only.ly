\version "2.24.0"
\header { texidoc = "Bar lines stand only between the staves, as in editions of early music." }
\layout { \context { \Staff measureBarType = "-span|" } }
\new StaffGroup << { d''1 c'' b' \bar "|." } { f'1 a' g' } >>
