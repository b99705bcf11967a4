\version "2.24.0"
\header { texidoc = "An articulation on a skip has no stem to go by, and lies on the middle of its line." }
<< \new Staff { g'4 g' g' g' } \new Dynamics { s4-> s-- s-. s^> } >>
