\version "2.24.0"
\header {
  texidoc = "The systems of a score in markup stand a baseline-skip apart, and touch where that is
    too little."
}
two = \markup \score { { c'1 \break g''1 } \layout { indent = 0 line-width = 30 } }
\markup { \two \override #'(baseline-skip . 14) \two \override #'(baseline-skip . 0) \two }
