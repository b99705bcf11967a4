\version "2.24.0"
\header {
  texidoc = "A paper holds the usual spacings and the properties of titles, and after a size is set,
    its name and its lengths. They are logged."
}
\paper {
  line-width = 30\mm
  #(set-paper-size "a7" 'landscape)
  #(for-each (lambda (spacing)
               (format #t "~a\n" (map (lambda (key) (assq-ref spacing key))
                                      '(basic-distance minimum-distance padding stretchability))))
             (list top-markup-spacing top-system-spacing score-system-spacing score-markup-spacing
                   last-bottom-spacing))
  #(for-each (lambda (title)
               (format #t "~a ~a\n" (assq-ref title 'is-title) (assq-ref title 'is-book-title)))
             (list book-title-properties score-title-properties))
  #(format #t "~a, turned ~a, ledger lines ~,3f\n" papersizename landscape ledger-line-thickness)
  ragged-right = ##f
}
{ c'1 }
