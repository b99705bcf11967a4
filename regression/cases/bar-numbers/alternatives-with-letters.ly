\version "2.24.0"
\header { texidoc = "Alternatives share their bar numbers, told apart by letters." }
\layout { \context { \Score \override BarNumber.break-visibility = #all-visible alternativeNumberingStyle = #'numbers-with-letters } }
{ \repeat volta 2 { g'1 \alternative { \volta 1 a'1 \volta 2 b'1 } } c''1 }
