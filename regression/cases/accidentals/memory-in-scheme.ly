\version "2.24.0"
\header {
  texidoc = "localAlterations holds one entry for each note, with the bar in which it last came;
    an upbeat counts as the bar before."
}
report = \applyContext #(lambda (voice)
  (for-each (lambda (entry) (format #t "~a ~a ~a; " (car entry) (cadr entry) (caddr entry)))
            (sort (ly:context-property voice 'localAlterations)
                  (lambda (a b) (< (cdar a) (cdar b)))))
  (newline))
{ \partial 4 fis'8 g' \report | fis'4 a' f' g' \report | aes'1 }
