\version "2.24.0"
\header {
  texidoc = "A colour code has three, four, six or eight digits, and a list three or four numbers.
    A fourth channel is the opacity, through which the rule shows."
}
chip = \markup \filled-box #'(0 . 5) #'(-2 . 2) #0
\markup \combine \override #'(thickness . 6) \draw-line #'(48 . 0) \line {
  \with-color "#c41" \chip \with-color "#C418" \chip
  \with-color "#1040c0" \chip \with-color "#1040c060" \chip
  \with-color #'(0.1 0.6 0.2) \chip \with-color #'(0.1 0.6 0.2 0.3) \chip
  \with-color #'(0 0 0 0.5) \chip \with-color "Teal" \chip
}
