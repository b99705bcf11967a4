\version "2.24.0"
\header {
  texidoc = "A list that was set in a grob, a context or an override is read back as the same list,
    and a change in place takes effect."
}
#(define offset (cons 0 1))
#(define beats (list 2 2))
#(define lines (list -4 0 4))
{
  c''1
  \set Timing.beamExceptions = #'()
  \applyContext #(lambda (context)
    (ly:context-set-property! context 'beatStructure beats)
    (format #t "~s\n" (eq? beats (ly:context-property context 'beatStructure)))
    (set-car! beats 1) (set-car! (cdr beats) 3))
  \repeat unfold 8 c''8 |
  \once \override NoteHead.before-line-breaking = #(lambda (head)
    (ly:grob-set-property! head 'extra-offset offset)
    (format #t "~s\n" (eq? offset (ly:grob-property head 'extra-offset)))
    (set-cdr! offset 2))
  c''1
}
\new Staff \with {
  \override StaffSymbol.line-positions = #lines
  \override StaffSymbol.after-line-breaking =
    #(lambda (staff) (format #t "~s\n" (eq? lines (ly:grob-property staff 'line-positions))))
} {
  \applyContext #(lambda (context) (set-cdr! (cdr lines) '()))
  c''1
}
