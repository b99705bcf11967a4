\version "2.24.0"
\header { texidoc = "A tuplet slur follows the slope of its notes, on a small staff too." }
\new Staff \with { \magnifyStaff #2/3 } \relative c' {
  \override TupletBracket.tuplet-slur = ##t
  \tuplet 3/2 { c4 e a } \tuplet 3/2 { c' a d, }
}
