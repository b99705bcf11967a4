\version "2.24.0"
\header { texidoc = "In the dodecaphonic style every note has a sign." }
{ \accidentalStyle dodecaphonic g'4 g' aes' aes' }
