\version "2.24.0"
\header { texidoc = "The neomensural style has its own signs." }
{ \override Staff.TimeSignature.style = #'neomensural \time 2/2 e'1 \time 3/4 f'2. }
