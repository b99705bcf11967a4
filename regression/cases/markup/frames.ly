\version "2.24.0"
\header { texidoc = "Text is framed by a box, a rounded box, a circle, an ellipse and an oval." }
\markup { \box Solo \rounded-box Solo \circle 7 \ellipse Solo \oval Solo }
