\version "2.24.0"
\header { texidoc = "A squiggle ends with a bow like its first, or with an opposite one." }
\markup \column { \draw-squiggle-line #1 #'(8 . 0) ##t \draw-squiggle-line #1 #'(8 . 0) ##f
  \draw-hline }
