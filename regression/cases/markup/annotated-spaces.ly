\version "2.26.0"
\header { texidoc = "Arrows show how spaces move what follows: right, then down in blue." }
\markup {
  one \annotate-moving \hspace #6 two
  \column { three \override #'(color . "blue") \annotate-moving \vspace #2 four }
}
