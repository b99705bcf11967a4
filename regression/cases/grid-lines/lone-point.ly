\version "2.24.0"
\header { texidoc = "Two staves make a grid line; one staff alone makes none." }
#(define (report line) (format #t "~a " (ly:moment-main (grob::when line))))
\layout {
  \context { \Staff \consists Grid_point_engraver }
  \context {
    \Score \consists Grid_line_span_engraver \override GridLine.after-line-breaking = #report
  }
}
<<
  \new Staff \with { gridInterval = #(ly:make-moment 1/4) } { e''4 d'' c'' b' }
  \new Staff \with { gridInterval = #(ly:make-moment 1/2) } { c'2 e' }
>>
