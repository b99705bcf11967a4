\version "2.24.0"
\header {
  texidoc = "A diagram starts at the nut unless its grip lies higher, counts a capo as part of the
    grip, and grows for a wide one."
}
\markup {
  \fret-diagram-verbose #'((capo 1) (place-fret 4 3) (place-fret 3 3)) \hspace #3
  \fret-diagram-verbose #'((capo 1) (place-fret 4 6)) \hspace #3
  \fret-diagram-verbose #'((place-fret 5 2) (place-fret 1 8)) \hspace #3
  \override #'(fret-diagram-details . ((fret-count . 1)))
  \fret-diagram-verbose #'((open 2) (open 1))
}
