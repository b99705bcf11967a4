\version "2.24.0"
\header {
  texidoc = "One markup alone in a filled line is centred however little room is left, and
    passes both margins alike if it is too wide."
}
bar = \markup \filled-box #'(0 . 20) #'(0 . 1) #0
\markup \box \override #'(line-width . 21) \fill-line { \bar }
\markup \box \override #'(line-width . 17) \fill-line { \bar }
