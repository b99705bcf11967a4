\version "2.24.0"
\header {
  texidoc = "On a staff of wide spaces, a script's minimum-space counts in those spaces, and dots
    step into the middles of its spaces, also on a lower staff."
}
wide = \with { \override StaffSymbol.staff-space = 1.4 }
<<
  \new Staff \with \wide { g'2-\tweak minimum-space #3.5 ^> a'4-. b'-. }
  \new Staff \with \wide { c''4-. d''-. g'-. f'-- }
>>
