\version "2.24.0"
\header { texidoc = "In German, h is B natural and b is B flat; es and as are contracted." }
\language "deutsch"
\relative { h'4 b heses his | es,4 as eses asas }
