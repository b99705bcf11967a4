\version "2.24.0"
\header {
  texidoc = "The last line of a justified paragraph keeps its spaces even if it is nearly full, and
    is tightened if it is too long. A line of two words opens its one gap."
}
word = \markup \filled-box #'(0 . 6) #'(0 . 1) #0
long = \markup \filled-box #'(0 . 15) #'(0 . 1) #0
\markup \box \override #'(line-width . 19.7) \justify { \word \word \long \word \word \word }
\markup \box \override #'(line-width . 19) \justify { \long \word \word \word }
\markup \box \override #'(line-width . 13.6) \justify { \word \word \word }
\markup \box \override #'(line-width . 13.75) \override #'(word-space . 0.75)
  \justify { \word \word \word }
