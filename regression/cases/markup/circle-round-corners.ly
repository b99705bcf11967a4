\version "2.26.0"
\header { texidoc = "The second circle encloses the corners of its box." }
tile = \markup \filled-box #'(0 . 4) #'(0 . 4) #0
\markup { \circle \tile \hspace #3 \override #'(bbox . #t) \circle \tile }
