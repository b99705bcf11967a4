\version "2.24.0"
\header { texidoc = "By default string one is the highest, and tablature uses no stored diagrams." }
\new TabStaff {
  \applyContext #(lambda (context)
                   (format #t "~a ~a\n" (ly:context-property context 'highStringOne)
                     (ly:context-property context 'predefinedDiagramTable)))
  \predefinedFretboardsOff
  \applyContext #(lambda (context)
                   (format #t "~a\n" (ly:context-property context 'predefinedDiagramTable)))
  e'1
}
