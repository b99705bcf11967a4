\version "2.26.0"
\header {
  texidoc = "The arrow of a short space has a head of a third of its length, and that of a negative
    space points back. Text gets no arrow."
}
\markup \fontsize #3 {
  a \annotate-moving \hspace #1 b \annotate-moving \hspace #2.4 c \hspace #9
  \raise #1 \line { \annotate-moving \hspace #-2.4 d } \annotate-moving word
  \box \column { \annotate-moving \abs-vspace #12 e }
}
