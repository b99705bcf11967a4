\version "2.24.0"
\header { texidoc = "The frets of two voices stand in one column, even on neighbouring strings." }
\new TabStaff << { e'2 g' } \\ { b2\2 e'\2 } \\ { g2\3 a\3 } >>
