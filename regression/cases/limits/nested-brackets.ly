\version "2.24.0"
\header {
  texidoc = "Scheme's brackets may nest a thousand deep, any number of times, and deeper ones end
    the file."
}
expect-error = ##t
#(define (read-nested depth)
   (eval-string (string-append "(pair? '" (make-string depth #\() (make-string depth #\)) ")"))
   (format #t "~a read\n" depth))
#(for-each read-nested (iota 5 996))
