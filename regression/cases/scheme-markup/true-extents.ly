\version "2.24.0"
\header {
  texidoc = "The true dimensions of a markup are those of its ink, as the frames show: of slanted
    pens and curves, and of letters and glyphs that are turned, mirrored or stretched."
}
#(define-markup-command (tight layout props inner) (markup?)
   (interpret-markup layout props
     #{ \markup \override #'(box-padding . 0) \box \with-true-dimensions #inner #}))
\markup \fontsize #6 \tight {
  \path #0.8 #'((moveto 1 1) (lineto 4 5)) \path #0.8 #'((moveto 4 5) (lineto 1 2))
  \path #0.4 #'((moveto 1 0) (curveto 7 2 -3 4 3 6))
  \path #0.2 #'((moveto 2 1) (lineto 5 2) (lineto 3 5) (closepath) (moveto 6 3) (lineto 7 6))
  \rotate #35 \path #0.5 #'((moveto 1 1) (lineto 5 2) (lineto 2 3))
  \scale #'(2 . 2) \path #0.4 #'((moveto 1 1) (lineto 2 3))
  \rotate #20 \filled-box #'(1 . 4) #'(1 . 2) #0
}
\markup \fontsize #6 \tight {
  \italic f \rotate #50 Rit \scale #'(-1 . 1) R \scale #'(2 . 0.8) g \scale #'(1 . -1) \flat
  \translate #'(2 . 1) \musicglyph "flags.u3" \scale #'(0.7 . 1.6) \musicglyph "rests.2"
  \with-outline \draw-circle #1 #0 ##t X
}
