\version "2.24.0"
\header { texidoc = "A space adds to the one word space; a negative space pulls words together." }
\markup \column { \line { a b } \line { a \hspace #3 b } \line { a \hspace #-0.6 b } }
