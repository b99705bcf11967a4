\version "2.24.0"
\header {
  texidoc = "The words of a filled line are placed by their edges, wherever their reference points
    lie."
}
\markup \box \override #'(line-width . 50) \fill-line {
  \right-align Soprano \center-align Alto \translate #'(4 . 1) Tenor \center-align Bass
}
