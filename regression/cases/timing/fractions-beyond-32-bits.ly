\version "2.24.0"
\header {
  texidoc = "Moments stay exact when their terms grow past 32 bits, and when they are negative or
    infinite. The results are logged."
}
#(define tiny (ly:make-moment 1/100003))
#(define (show moment) (format #t "~a\n" (ly:moment-main moment)))
#(show (ly:moment-mul tiny (ly:make-moment 7/100019)))
#(show (ly:moment-mul (ly:make-moment 300009/200038) (ly:make-moment 100019/100003)))
#(show (ly:moment-div (ly:make-moment 3/4) (ly:make-moment -9/10)))
#(show (ly:moment-div (ly:make-moment 100003) (ly:make-moment 1/100019)))
#(show (ly:moment-add tiny (ly:make-moment 1/100019)))
#(show (ly:moment-mod (ly:make-moment 7/4) (ly:make-moment 2/3)))
#(format #t "~a ~a\n" (ly:make-moment +inf.0) (ly:make-moment -inf.0))
{ c'1 }
