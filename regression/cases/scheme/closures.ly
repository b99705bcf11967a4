\version "2.24.0"
\header { texidoc = "A closure keeps its own count: the notes are labelled 1, 2 and 3." }
#(define next-label
   (let ((count 0))
     (lambda () (set! count (1+ count)) (number->string count))))
{ e'4^#(next-label) g'^#(next-label) c''2^#(next-label) }
