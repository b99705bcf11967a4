\version "2.24.0"
\header { texidoc = "Only the numerator is shown, in the middle of the staff." }
{ \override Staff.TimeSignature.style = #'single-digit \time 3/2 a'1. \time 2/4 b'2 }
