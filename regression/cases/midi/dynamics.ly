\version "2.24.0"
\header { texidoc = "Dynamic marks set the velocity of the notes that follow." }
\score { { c'4 c'\ppp c' c'\mp c'\f c'\fffff } \midi { } }
