\version "2.24.0"
\header { texidoc = "A part of a single note can be quoted, and is known to musicQuotes." }
\addQuote "horn" { g'1 }
#(let ((steps (hash-ref musicQuotes "horn")))
   (format #t "~a\n" (ly:moment-main (caaar (if (vector? steps) (vector->list steps) steps))))
   (for-each
    (lambda (entry)
      (if (ly:in-event-class? (car entry) 'note-event)
          (format #t "~a ~a\n" (ly:event-property (car entry) 'pitch) (cdr entry))))
    (cdar (if (vector? steps) (vector->list steps) steps))))
{ \quoteDuring "horn" s1 c''1 }
