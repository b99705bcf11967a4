\version "2.24.0"
\header { texidoc = "White grounds in three styles hide the bar behind the words." }
\markup \combine \filled-box #'(-1 . 20) #'(0.3 . 0.9) #0 \line {
  \whiteout box \hspace #1 \override #'(style . rounded-box) \whiteout round \hspace #1
  \override #'(style . outline) \whiteout edge
}
