\version "2.24.0"
\header { texidoc = "An extra offset counts in the spaces of the grob's own staff, on both axes." }
\new Staff \with { \override StaffSymbol.staff-space = 1.6 } {
  c''2-\tweak extra-offset #'(2 . -1.5) ^"moved" c''2^"not"
}
