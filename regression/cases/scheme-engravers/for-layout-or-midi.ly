\version "2.24.0"
\header {
  texidoc = "An engraver written as a list runs in layout, and in MIDI only if it says so."
}
#(define (reporter name . kinds)
   (append kinds `((initialize . ,(lambda (engraver) (format #t "~a\n" name))))))
both = \with {
  \consists #(reporter "plain")
  \consists #(reporter "midi" '(is-midi . #t) '(is-layout . #f))
  \consists #(reporter "layout" '(is-midi . #f) '(is-layout . #t))
}
\score { \new Voice \with \both { c'1 } \layout { } \midi { } }
