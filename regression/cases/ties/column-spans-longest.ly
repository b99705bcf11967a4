\version "2.24.0"
\header {
  texidoc = "The column of ties that end on one chord starts where the earliest of them does."
}
#(define (report column)
   (format #t "~a\n" (ly:moment-main (grob::when (ly:spanner-bound column LEFT)))))
{
  \set tieWaitForNote = ##t \override TieColumn.after-line-breaking = #report
  g'8~ e'~ c'~ r <c' e' g'>2 c'8~ e'~ g'~ r <c' e' g'>2
}
