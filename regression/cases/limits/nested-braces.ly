\version "2.24.0"
\header {
  texidoc = "Braces may nest some hundreds deep, any number of times, and deeper ones end the
    file."
}
expect-error = ##t
#(define (read-nested depth)
   (ly:parse-string-expression (ly:parser-clone)
                               (string-append (make-string depth #\{) (make-string depth #\})))
   (format #t "~a read\n" depth))
#(for-each read-nested (iota 5 396))
