\version "2.24.0"
\header {
  texidoc = "Span bars join the staves in the order in which they stand, also an ossia put above,
    and leave out the gap below a staff that forbids them."
}
<<
  \new Staff { c''1 1 1 1 }
  \new StaffGroup <<
    \new Staff = "top" { c''1 << 1 \new Staff \with { alignAboveContext = "top" } { e''1 } >> c''1 1
      }
    \new Staff { g'1 1 \once \override Staff.BarLine.allow-span-bar = ##f 1 1 }
    \new Staff { \clef bass c1 1 1 1 }
  >>
>>
