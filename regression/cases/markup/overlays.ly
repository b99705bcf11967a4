\version "2.24.0"
\header { texidoc = "Markups are printed over and against one another." }
\markup { \combine O / \overlay { X \raise #1 - \lower #1 - } \put-adjacent #Y #UP low high }
