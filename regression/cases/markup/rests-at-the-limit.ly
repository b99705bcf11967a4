\version "2.24.0"
\header {
  texidoc = "Up to ten bars a rest in markup is a row of church rests, and from eleven a bar. Its
    count stands above either."
}
\markup \override #'(multi-measure-rest . #t) {
  \rest {1*1} \hspace #3 \rest {1*9} \hspace #3 \rest {1*10} \hspace #3 \rest {1*11}
}
