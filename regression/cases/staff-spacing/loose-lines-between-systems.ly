\version "2.24.0"
\header { texidoc = "Lines above and below a staff stay with their own system." }
<<
  \new Dynamics \with { \override VerticalAxisGroup.staff-affinity = #DOWN } { s1\p s1\mp }
  \new Staff { g'1 \break a'1 }
  \new Dynamics \with { \override VerticalAxisGroup.staff-affinity = #UP } { s1\f s1\mf }
>>
