\version "2.24.0"
\header { texidoc = "Only the first note of each chord is left, with the chord's articulation." }
\reduceChords { <g' b' d''>2-> <a' c''>4-. q }
