\version "2.24.0"
\header { texidoc = "In two voices, ties follow their voice's direction." }
\new Staff << { e''2~ e'' } \\ { g'2~ g' } >>
