\version "2.24.0"
\header {
  texidoc = "An engraver hears of the end of a text spanner, and then of a staff that is stopped."
}
#(define (end-reporter context)
   (make-engraver
    (end-acknowledgers
     ((line-spanner-interface engraver grob source)
      (format #t "spanner ends at ~a\n" (ly:moment-main (ly:context-current-moment context))))
     ((staff-symbol-interface engraver grob source) (display "staff ends\n")))))
\new Staff \with { \consists #end-reporter } {
  c''4\startTextSpan d'' e''\stopTextSpan f'' \stopStaff g'2 a'
}
