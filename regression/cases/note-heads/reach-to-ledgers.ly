\version "2.24.0"
\header {
  texidoc = "For spacing, a head outside the staff reaches back to its first ledger line."
}
#(define (report head)
   (let ((reach (ly:grob-property head 'extra-spacing-height)))
     (format #t "~a ~,2f ~,2f\n" (ly:grob-property head 'duration-log) (car reach) (cdr reach))))
\layout { \context { \Voice \override NoteHead.after-line-breaking = #report } }
{ c8 g c' b' a'' c''' e''' c'''' }
\new Staff \with { \override StaffSymbol.staff-space = #1.5 } { c2 c'''' }
