\version "2.24.0"
\header { texidoc = "The half-dashed and half-solid commands each define two stretches." }
#(define (report slur) (format #t "~a\n" (ly:grob-property slur 'dash-definition)))
{
  \override Slur.after-line-breaking = #report
  \slurHalfDashed c''2( e'') \slurHalfSolid c''( e'')
}
