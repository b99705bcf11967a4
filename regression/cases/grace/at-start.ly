\version "2.24.0"
\header { texidoc = "A grace note at the start comes after the time signature." }
{ \time 3/4 \grace a'8 g'2. }
