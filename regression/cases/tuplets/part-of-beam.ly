\version "2.24.0"
\header { texidoc = "A tuplet that is only a part of a beam keeps its bracket." }
{ f'8[ \tuplet 3/2 { g'16 a' b'] } r4 r2 }
