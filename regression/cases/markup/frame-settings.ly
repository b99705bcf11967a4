\version "2.24.0"
\header { texidoc = "Frames follow the thickness and the padding." }
\markup \override #'((thickness . 4) (box-padding . 1) (circle-padding . 0.8)) { \box A \circle B }
