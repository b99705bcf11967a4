\version "2.24.0"
\header {
  texidoc = "In the default font, numerator and denominator do not touch on a staff without a middle line."
}
\new Staff \with { \override StaffSymbol.line-count = 0 } { \numericTimeSignature \time 4/4 b'1 \time 12/8 b'1. }
