\version "2.24.0"
\header { texidoc = "In their own context, dynamics lie on one line between the staves." }
\paper { line-width = 90\mm ragged-right = ##f }
\new PianoStaff <<
  \new Staff { c''2 a c''1 }
  \new Dynamics { s2\p\< s\f s1\pp }
  \new Staff { \clef bass c1 c }
>>
