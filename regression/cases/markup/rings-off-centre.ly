\version "2.24.0"
\header { texidoc = "A circle, an oval and an ellipse are centred on their text, wherever that stands." }
\markup \line { \circle \translate #'(2 . 1) a \oval \raise #2 bc \ellipse \lower #1.5 def \circle \column { g h } \rounded-box \translate #'(1 . 1) i }
