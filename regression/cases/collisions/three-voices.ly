\version "2.24.0"
\header { texidoc = "A third voice is shifted from the first." }
<< { f''2 e'' } \\ { e'2 e' } \\ { c''2 d'' } >>
