\version "2.24.0"
\header { texidoc = "A variable may hold music that is nested 2,500 deep, and no deeper." }
#(define (nested depth)
   (fold (lambda (i inner) (make-sequential-music (list inner))) #{ c'4 #} (iota depth)))
shallow = #(nested 1300)
deep = #(nested 2501)
copy = \shallow
#(format #t "copied\n")
copy = \deep % expect error: limit reached
