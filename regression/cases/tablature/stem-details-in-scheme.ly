\version "2.24.0"
\header {
  texidoc = "The stems of plain tablature have no lengths, so that slurs do not go round them."
}
\new TabStaff {
  \once \override Stem.after-line-breaking =
    #(lambda (stem)
       (for-each
         (lambda (name) (format #t "~a ~a\n" name (assq-ref (ly:grob-property stem 'details) name)))
         '(lengths beamed-lengths beamed-minimum-free-lengths
           beamed-extreme-minimum-free-lengths stem-shorten)))
  e'2( g')
}
