\version "2.26.0"
\header { texidoc = "Ornaments stand level with their heads, clear of accidentals and dots." }
{ <fis'\atLeft \prall d''>2 <g' e''\atRight \mordent>4. r8 }
