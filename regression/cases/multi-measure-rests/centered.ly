\version "2.24.0"
\header { texidoc = "A whole-bar rest is centred in its bar, whatever the metre." }
{ R1 \time 3/8 R4. \time 5/4 R1*5/4 }
