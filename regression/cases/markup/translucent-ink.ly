\version "2.24.0"
\header {
  texidoc = "Text, glyphs, boxes and lines in a translucent colour let a bar show through, and what
    follows them is solid again."
}
\markup \combine \with-color #'(0.9 0.7 0) \filled-box #'(0 . 50) #'(0.4 . 1.6) #0
  \fontsize #6 \line {
  \with-color #'(0 0.2 0.8 0.5) {
    mezzo \musicglyph "clefs.C" \filled-box #'(0 . 3.3) #'(-1.2 . 3.1) #0
    \filled-box #'(0 . 3) #'(-1 . 3) #1.5 \draw-circle #2 #0.6 ##f
  }
  \with-color #'(0 0.2 0.8 0.25) \bold pale
  \with-color #'(0 0.2 0.8) \bold solid
}
