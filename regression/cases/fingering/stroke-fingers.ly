\version "2.24.0"
\header {
  texidoc = "The plucking hand's letters stand right of their heads, or where they are asked."
}
{ <c'\rightHandFinger 1 g'\rightHandFinger 3 >2
  \set strokeFingerOrientations = #'(up) e''\rightHandFinger 4 }
