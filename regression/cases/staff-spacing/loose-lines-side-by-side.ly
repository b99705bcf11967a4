\version "2.24.0"
\header { texidoc = "Lines between two systems keep their order even where they could interlock." }
\paper { ragged-right = ##t indent = 60\mm system-system-spacing = #'((padding . 1)) }
<<
  \new Dynamics \with { \override VerticalAxisGroup.staff-affinity = #DOWN } { s1\p s1\mp }
  \new Staff { g'1 \break a'1 }
  \new Dynamics \with { \override VerticalAxisGroup.staff-affinity = #UP } { s1\f s1\mf }
>>
