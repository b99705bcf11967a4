\version "2.24.0"
\header { texidoc = "The bracket spans only the staves that each system has." }
\paper { ragged-right = ##t }
\new ChoirStaff << { e''1 \break d'' } { c''1 b' } \new Staff \with { \RemoveEmptyStaves } { g'1 R1 } >>
