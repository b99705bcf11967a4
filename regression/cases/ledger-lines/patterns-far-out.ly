\version "2.24.0"
\header {
  texidoc = "Ledger lines repeat a stated pattern far above and below the staff, with extra lines,
    and on staves with uneven lines."
}
far = { c,4 a, f c' a'' e''' c'''' a'''' }
<<
  \new Staff \with { \override StaffSymbol.ledger-positions = #'(-7 (-6 -5) 0 5 8) } \far
  \new Staff \with { \override StaffSymbol.ledger-extra = #2 } \far
  \new Staff \with { \override StaffSymbol.line-positions = #'(-5 -1 0 4) } \far
>>
