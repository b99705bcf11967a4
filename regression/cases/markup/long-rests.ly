\version "2.24.0"
\header { texidoc = "Up to ten bars are church rests; more are a bar with a number." }
\markup { \multi-measure-rest-by-number #7 \hspace #2 \multi-measure-rest-by-number #24 }
