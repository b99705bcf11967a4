% Logs the alteration and the sign of each note name that starts with STEM.
#(define (list-tuning stem glyphs)
   (for-each
    (lambda (entry)
      (let ((name (symbol->string (car entry)))
            (pitch (cdr entry)))
        (when (and (string-prefix? stem name) (zero? (ly:pitch-notename pitch)))
          (format #t "~a ~a ~a ~a\n" name (ly:pitch-octave pitch) (ly:pitch-alteration pitch)
                  (assoc-get (ly:pitch-alteration pitch) glyphs)))))
    (sort pitchnames (lambda (a b) (symbol<? (car a) (car b))))))
