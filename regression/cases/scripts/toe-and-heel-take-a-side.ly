\version "2.24.0"
\header {
  texidoc = "The signs for toe and heel stand on the side of their foot, unless another is
    written."
}
{ \clef bass c4\ltoe d\rheel e^\lheel f_\rtoe }
