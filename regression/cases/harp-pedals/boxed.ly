\version "2.24.0"
\header { texidoc = "A diagram's box reaches as far below as above, wherever its pedals stand." }
\markup { \box \harp-pedal "^^^|^^^^" \box \harp-pedal "vvv|vvvv" \box \harp-pedal "---|----" }
