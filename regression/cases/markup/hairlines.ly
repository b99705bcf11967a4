\version "2.24.0"
\header { texidoc = "Rules, lines and circles that are thinner than a pixel still show." }
\markup {
  \filled-box #'(0 . 8) #'(1 . 1.01) #0 \filled-box #'(2 . 2.01) #'(0 . 4) #0
  \filled-box #'(0 . 8) #'(2.2 . 2.24) #0 \filled-box #'(0.3 . 0.34) #'(0 . 4) #0
  \override #'(thickness . 0.1) { \draw-line #'(8 . 0) \draw-line #'(5 . 4) \draw-line #'(0 . 4) }
  \draw-circle #2 #0.01 ##f
  \translate #'(8 . 1) \draw-line #'(-8 . 0)
}
