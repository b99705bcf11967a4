\version "2.24.0"
\header { texidoc = "Staves that do not collide stand nine spaces apart." }
<< \new Staff { g'1 } \new Staff { a'1 } \new Staff { b'1 } >>
