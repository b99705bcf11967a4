\version "2.24.0"
\header { texidoc = "A note without a duration takes the last one, with its dots and its factor." }
\relative { g'4. a b8 c | d4*1/2 e f g a2 }
