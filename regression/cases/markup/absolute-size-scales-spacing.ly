\version "2.24.0"
\header {
  texidoc = "Text of an absolute size has the word space and the baseline skip that are in force,
    scaled as it is from the normal size."
}
words = \markup \abs-fontsize #16 \column { \line { two words } \line { two lines } }
\markup { \words \hspace #3 \override #'((word-space . 2) (baseline-skip . 4)) \words }
