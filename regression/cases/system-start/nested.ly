\version "2.24.0"
\header { texidoc = "An inner group's brace stands outside the outer group's bracket." }
\new StaffGroup << \new GrandStaff << { f''1 } { d''1 } >> \new Staff { \clef bass bes,1 } >>
