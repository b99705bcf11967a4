\version "2.24.0"
\header { texidoc = "Slurs, dynamics, scripts and texts are quoted with the notes." }
\addQuote "viola" \relative { d'4(\p e) f-. g->^"ten." | a2\< b\f }
\new Voice { \quoteDuring "viola" s1*2 }
