\version "2.24.0"
\header { texidoc = "Lines take as many words as fit and are ragged on the right." }
\markup \override #'(line-width . 30) \box \wordwrap {
  The second player enters when the first has reached the double bar, and both end together.
}
