\version "2.24.0"
\header { texidoc = "A system's `after-line-breaking` runs once for each line." }
\layout { ragged-right = ##t \context { \Score
  \override System.after-line-breaking = #(lambda (system)
  (for-each (lambda (grob) (if (grob::has-interface grob 'note-head-interface) (ly:grob-set-property! grob 'color red)))
    (ly:grob-array->list (ly:grob-object system 'all-elements)))) } }
{ c''1 \break d'' }
