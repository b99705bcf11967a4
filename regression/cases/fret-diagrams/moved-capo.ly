\version "2.24.0"
\header { texidoc = "A shape that is moved up the neck takes its capo along." }
\markup \override #'(size . 1)
  \fret-diagram-verbose #(offset-fret 3 '((capo 1) (place-fret 4 3) (place-fret 3 3)))
