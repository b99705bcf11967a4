\version "2.24.0"
\header { texidoc = "Four voices point up and down in turn, the inner ones shifted." }
\new Staff << { g''2 g'' } \\ { c'2 c' } \\ { e''2 e'' } \\ { e'2 e' } >>
