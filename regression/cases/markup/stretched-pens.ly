\version "2.24.0"
\header {
  texidoc = "Uneven scaling stretches pens, round corners and letters with the drawing, also after a
    turn or in a mirror."
}
sample = \markup {
  \draw-circle #1 #0.4 ##f \filled-box #'(0 . 2) #'(0 . 2) #1 \filled-box #'(0 . 1) #'(0 . 2) #0
  \override #'(thickness . 3) \draw-dashed-line #'(4 . 2) R \flat
}
\markup { \scale #'(2 . 0.7) \sample \scale #'(0.6 . 2) \sample \scale #'(-1.3 . 1.3) \sample }
\markup {
  \scale #'(1.8 . 0.8) \rotate #40 \sample \rotate #40 \scale #'(1.5 . 0.6) \sample
  \scale #'(1 . -1) \sample \rotate #90 \sample
}
