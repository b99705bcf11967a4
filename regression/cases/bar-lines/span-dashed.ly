\version "2.24.0"
\header { texidoc = "Dashed and dotted bar lines go on between the staves." }
\new StaffGroup << { a'1 \bar "!" b' \bar ";" c'' } { f'1 g' a' } >>
