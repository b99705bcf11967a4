\version "2.24.0"
\header { texidoc = "The rest is centred between the bar line and a clef that follows it." }
{ a'1 R1 \clef bass c1 }
