\version "2.24.0"
\header {
  texidoc = "Repeat dots find their spaces, and dashed, short and tick bar lines their lengths, on
    staves of other line counts, line positions and sizes."
}
bars = { s4 \bar ":|." s4 \bar "!" s4 \bar "," s4 \bar "'" s4 \bar ".|:" s4 }
\new ChoirStaff \with { \omit TimeSignature \omit Clef } <<
  \new Staff \with { \override StaffSymbol.line-count = 2 \override StaffSymbol.staff-space = #0.5 }
    \bars
  \new Staff \with { \override StaffSymbol.line-count = 4 \override StaffSymbol.staff-space = #1.5 }
    \bars
  \new Staff \with { \override StaffSymbol.line-positions = #'(-6 -1 0 1 5) } \bars
  \new Staff \with { \override StaffSymbol.line-positions = #'(-3 -2 2 3) \override
    StaffSymbol.staff-space = #0.8 } \bars
>>
