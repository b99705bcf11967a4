\version "2.24.0"
\header {
  texidoc = "On a staff whose lines all lie above the middle, a note under them has its ledger lines
    below the staff, in a score of small staff size."
}
\score {
  \new Staff \with { \override StaffSymbol.line-positions = #'(6 8 10) } { b'4 d'' f'' g''' }
  \layout { #(layout-set-staff-size 14) }
}
