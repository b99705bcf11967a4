\version "2.24.0"
\header {
  texidoc = "Whole and half rests outside the staff bring a ledger line, which a script over them
    clears; on staves of other line counts voiced rests keep to their side."
}
<<
  \new Staff { c'''2\rest^"x" a2\rest_"y" | c'''1\rest\fermata | a1\rest_\fermata }
  \new Staff \with { \override StaffSymbol.line-count = 2 } << { r2 r4 r r1 r1 } \\
    { r2 r4 r r1 r1 } >>
  \new Staff \with { \override StaffSymbol.line-positions = #'(-7 -1 3) } << { r2 r4 r r1 r1 } \\
    { r2 r4 r r1 r1 } >>
>>
