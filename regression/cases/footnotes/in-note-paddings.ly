\version "2.26.0"
\header { texidoc = "Two in-notes stand close together, far above their system." }
\paper { in-note-padding = 0.5 in-note-system-padding = 10 }
\book {
  {
    \override Score.Footnote.footnote = ##f
    \footnote #'(1 . 1) "Or a third lower." e''1
    \footnote #'(1 . 1) "Held in the autograph." d''1
  }
}
