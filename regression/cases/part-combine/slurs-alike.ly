\version "2.24.0"
\header { texidoc = "Parts that are slurred alike share one slur." }
\partCombine \relative { b'4( c d) e } \relative { g'4( a b) c }
