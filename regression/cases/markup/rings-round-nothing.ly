\version "2.24.0"
\header { texidoc = "A circle, an oval, an ellipse and a box are centred on what they hold." }
dot = \markup \translate #'(3 . 2) \draw-circle #0.2 #0 ##t
\markup { \circle \dot \oval \dot \ellipse \dot \box \dot \rounded-box \dot }
