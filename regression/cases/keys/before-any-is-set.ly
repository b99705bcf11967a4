\version "2.24.0"
\header { texidoc = "Before any key is set, each staff has its own: C, with no alterations." }
\new Staff {
  \context Staff \applyContext
    #(lambda (staff)
       (for-each
        (lambda (name)
          (format #t "~a: ~a, own: ~a\n" name (ly:context-property staff name)
                  (eq? staff (ly:context-property-where-defined staff name))))
        '(tonic keyAlterations lastKeyAlterations)))
  g'1
}
