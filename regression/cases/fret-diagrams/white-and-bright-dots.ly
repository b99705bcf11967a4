\version "2.24.0"
\header { texidoc = "Only a white dot is hollow; one of a bright colour is filled with it." }
\markup \override #'(size . 2) \override #'(fret-diagram-details . ((finger-code . in-dot))) {
  \fret-diagram-verbose #'((place-fret 5 3 3 cyan) (place-fret 2 1 1 yellow))
  \hspace #3
  \override #'(fret-diagram-details . ((dot-color . white)))
  \fret-diagram-verbose #'((place-fret 5 3 3) (place-fret 4 2 2))
}
