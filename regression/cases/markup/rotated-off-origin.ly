\version "2.24.0"
\header {
  texidoc = "A stencil that is turned about a point away from its middle takes the room of its
    turned box, as the frames show."
}
#(define-markup-command (turned layout props degrees x y inner) (number? number? number? markup?)
   (ly:stencil-rotate (interpret-markup layout props inner) degrees x y))
bar = \markup \filled-box #'(1 . 7) #'(0.5 . 2.5) #0
\markup {
  \box \turned #30 #-1 #-1 \bar \box \turned #30 #1 #1 \bar
  \box \turned #-110 #0.5 #-1 \bar \box \turned #200 #-1 #0.5 \bar
}
