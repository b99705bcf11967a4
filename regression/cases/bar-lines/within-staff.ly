\version "2.26.0"
\header { texidoc = "A dotted bar line keeps its dots between the staff lines and shares out the gap; wings stand only outside the group." }
\new StaffGroup << \new Staff { g'1 \bar ";" g' \bar "[|:" g' } \new Staff { e'1 e' e' } >>
