\version "2.24.0"
\header {
  texidoc = "An engraver that a context is given twice runs once; the first of a context's
    engravers can be removed too."
}
#(define (reporter context) (make-engraver ((initialize engraver) (format #t "started\n"))))
#(define (other context) (make-engraver ((initialize engraver) (format #t "other\n"))))
\layout {
  \context { \name Own \type Engraver_group \consists #other \remove #other
             \consists #reporter \consists #reporter }
  \context { \Staff \accepts Own }
}
\new Staff << \new Own s1 \new Voice { c'1 } >>
