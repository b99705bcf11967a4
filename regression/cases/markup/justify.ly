\version "2.24.0"
\header { texidoc = "All lines but the last reach the right margin." }
\markup \override #'(line-width . 30) \box \justify {
  The second player enters when the first has reached the double bar, and both end together.
}
