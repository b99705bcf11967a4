\version "2.24.0"
\header { texidoc = "On a staff of one line, a rest of two bars stands where a whole rest would." }
\new Staff \with { \override StaffSymbol.line-count = 1 } \compressMMRests {
  R1*2 \time 2/4 \override MultiMeasureRest.usable-duration-logs = #'(1) R2
}
