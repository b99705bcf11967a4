\version "2.24.0"
\header {
  texidoc = "A procedure reads and sets a context property: each call makes the notes smaller."
}
shrink = \applyContext #(lambda (context)
                          (ly:context-set-property! context 'fontSize
                                                    (- (ly:context-property context 'fontSize 0) 2)))
\new Voice { a'4 \shrink a' \shrink a' \shrink a' }
