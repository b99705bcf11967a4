\version "2.24.0"
\header { texidoc = "Circles, triangles, boxes and beams are drawn open and filled." }
\markup { \draw-circle #1 #0.2 ##f \draw-circle #1 #0 ##t \triangle ##f \triangle ##t
  \filled-box #'(0 . 2) #'(0 . 1) #0.6 \beam #4 #0.3 #0.5 \arrow-head #X #RIGHT ##t }
