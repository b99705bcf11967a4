\version "2.24.0"
\header { texidoc = "Each padding command enlarges the box in its own way." }
\markup { \box \pad-around #1 a \box \pad-x #1 b \box \pad-to-box #'(0 . 4) #'(-1 . 1) c \box
  \hcenter-in #6 d }
