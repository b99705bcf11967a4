\version "2.24.0"
\header { texidoc = "Methods of GOOPS classes label the notes: “verse 2”, and “verse 3, sung softly”." }
#(use-modules (oop goops))
#(define-class <verse> () (number #:init-keyword #:number #:getter verse-number))
#(define-class <soft-verse> (<verse>))
#(define-method (caption (verse <verse>)) (format #f "verse ~a" (verse-number verse)))
#(define-method (caption (verse <soft-verse>)) (string-append (next-method) ", sung softly"))
{ c''1^#(caption (make <verse> #:number 2)) d''1_#(caption (make <soft-verse> #:number 3)) }
