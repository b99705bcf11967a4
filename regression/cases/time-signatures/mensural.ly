\version "2.24.0"
\header { texidoc = "Mensural signs stand for the metres that have one." }
{ \override Staff.TimeSignature.style = #'mensural \time 3/2 g'1. \time 6/8 a'2. \time 5/4 b'1~ 4 }
