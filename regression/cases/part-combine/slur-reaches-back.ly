\version "2.24.0"
\header { texidoc = "One crossing under a common slur parts the voices from the slur's start." }
\partCombine \relative { b'4( c a c) | d1 } \relative { g'4( a b a) | b1 }
