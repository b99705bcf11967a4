\version "2.24.0"
\header { texidoc = "Named X11 colours come in four shades, and greys in a hundred steps." }
#(define-markup-command (chips layout props names) (list?)
   (interpret-markup layout props
     (make-line-markup
       (map (lambda (name) (markup #:with-color (x11-color name) #:filled-box '(0 . 4) '(0 . 3) 0))
            names))))
\markup \chips #'(SteelBlue SteelBlue1 SteelBlue2 SteelBlue3 SteelBlue4 "steel blue")
\markup \chips #'(red1 red2 red3 red4 green maroon NavyBlue)
\markup \chips #'(grey0 grey10 gray50 grey85 grey100 grey)
