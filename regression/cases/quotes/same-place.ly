\version "2.24.0"
\header {
  texidoc = "A quote takes the music that the other voice has at the same place in the piece."
}
horn = \relative { c'2 e | g4 a g e | c1 }
\addQuote "horn" \horn
<< \new Staff \horn \new Staff { g'1 | \quoteDuring "horn" s1 | e'1 } >>
