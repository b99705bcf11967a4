\version "2.24.0"
\header { texidoc = "A bend that is dropped for want of an end is no longer live." }
#(define bends '())
#(define (watcher context)
   (make-engraver
    (acknowledgers ((bend-interface engraver grob source) (set! bends (cons grob bends))))
    ((finalize engraver) (format #t "~a\n" (map grob::name (filter grob::is-live? bends))))))
\layout { \context { \Score \consists #watcher } }
% expect warning: unterminated
\new TabStaff { e'2 g'2\^ }
