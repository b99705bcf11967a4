\version "2.24.0"
\header {
  texidoc = "A callback can ask how tall its staff will be, how wide its spaces are, and where a
    note stands on it."
}
#(define (report head)
   (let ((staff (ly:grob-object head 'axis-group-parent-Y)))
     (format #t "~a ~a ~,1f\n" (ly:grob-staff-position head) (ly:staff-symbol-staff-space head)
             (interval-length (ly:grob-pure-height staff staff 0 100)))))
<<
  \new Staff { \tweak before-line-breaking #report c'''1 }
  \new Staff \with { \override StaffSymbol.staff-space = #0.5 }
    { \tweak before-line-breaking #report g1 }
>>
