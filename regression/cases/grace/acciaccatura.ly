\version "2.24.0"
\header { texidoc = "An acciaccatura has a slash and a slur." }
{ g'4 \acciaccatura b'8 a'4 \slashedGrace c''8 b'2 }
