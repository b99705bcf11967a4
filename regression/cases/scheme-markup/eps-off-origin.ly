\version "2.24.0"
\header {
  texidoc = "An EPS drawing is placed by its bounding box, wherever that lies, and starts with a pen
    of one point: the cross fills its frame."
}
\markup { a \override #'(box-padding . 0) \box \epsfile #Y #8 "cross.eps" b }
