\version "2.24.0"
\header {
  texidoc = "A tie runs up to its second head, whose accidental is not shown, even if a file reads
    its shape early."
}
#(define (report tie) (format #t "~,2f\n" (car (last (ly:grob-property tie 'control-points)))))
{ \override Tie.after-line-breaking = #report r2 <fis' a' cis''>2~ | q1 }
