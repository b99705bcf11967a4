\version "2.24.0"
\header { texidoc = "A slur in one part keeps the parts apart for its whole length." }
\partCombine \relative { b'4 c( d e) | d1 } \relative { g'4 a b c | b1 }
