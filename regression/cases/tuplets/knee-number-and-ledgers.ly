\version "2.24.0"
\header { texidoc = "The number of a kneed tuplet that would lie among ledger lines goes on into the staff." }
{ \override Beam.auto-knee-gap = #1 \tuplet 3/2 4 { g'8 f'''' f' d'' f, d'' b' d, d, } r4 }
