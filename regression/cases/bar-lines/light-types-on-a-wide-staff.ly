\version "2.24.0"
\header { texidoc = "Dotted and dashed bar lines and their spans follow a wider staff space." }
\new StaffGroup \with { \override StaffSymbol.staff-space = 1.5 } <<
  \new Staff { b'1 \bar ";" b' \bar "!" b' }
  \new Staff { b'1 b' b' }
>>
