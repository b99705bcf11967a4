\version "2.24.0"
\header { texidoc = "An appoggiatura has a slur and no slash." }
{ g'2 \appoggiatura b'4 a'2 }
