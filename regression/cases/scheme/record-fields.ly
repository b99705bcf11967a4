\version "2.24.0"
\header {
  texidoc = "A record's constructor fills the fields that it names, and its accessors refuse other
    values."
}
\include "show.ily"
#(use-modules (srfi srfi-9))
#(define-record-type <part> (make-part size name) part?
   (name part-name set-part-name!) (size part-size) (clef part-clef set-part-clef!))
#(define-record-type <mark> (make-mark) mark?)
#(define viola (make-part 8 "viola"))
#(set-part-clef! viola 'alto)
#(show "fields" (part-name viola) (part-size viola) (part-clef viola) viola (make-mark))
#(show "kinds" (part? viola) (part? (make-mark)) (mark? (make-mark)) (part? 1)
       (part-name (make-mark)))
size = #(define-scheme-function (part) (part?) (part-size part))
eight = \size #viola
#(show "as a type" eight (part-clef (make-part 1 "flute")))
#(show "bad" (try (define-record-type <bad> (make-bad) bad? (a b c d)))
       (try (define-record-type <bad>)))
