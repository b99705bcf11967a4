\version "2.24.0"
\header { texidoc = "Under the percussion and tablature clefs, middle C is on the middle line." }
report = \context Staff \applyContext
  #(lambda (staff) (format #t "~a\n" (ly:context-property staff 'middleCClefPosition)))
\new TabStaff { \clef moderntab \report c'1 }
{ \clef percussion \report c'1 }
\new DrumStaff \drummode { sn1 }
