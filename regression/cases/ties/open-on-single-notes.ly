\version "2.24.0"
\header {
  texidoc = "The column of an open tie knows on which side the heads stand, even when it holds one
    tie."
}
#(define (report column) (format #t "~a " (ly:grob-property column 'head-direction)))
{
  \override LaissezVibrerTieColumn.after-line-breaking = #report
  \override RepeatTieColumn.after-line-breaking = #report
  g'2\laissezVibrer d''\repeatTie
}
