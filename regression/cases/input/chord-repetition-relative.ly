\version "2.24.0"
\header { texidoc = "A repeated chord keeps its octave wherever the melody has gone." }
\relative { <e' g>4 c' c' q }
