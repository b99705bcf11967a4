\version "2.24.0"
\header {
  texidoc = "Large, left-handed and turned diagrams keep their labels, fingers, and barres in
    place; a label may be moved."
}
\markup \override #'(size . 1.8) {
  \override #'(fret-diagram-details . ((finger-code . in-dot) (dot-label-font-mag . 0.8)
    (barre-type . straight)
                                       (fret-label-horizontal-offset . 0.4)
                                         (fret-label-vertical-offset . 0.3)))
  \fret-diagram-verbose #'((mute 6) (place-fret 5 7 1) (place-fret 4 9 3 red)
    (place-fret 3 9 4 inverted) (barre 5 1 7))
  \override #'(fret-diagram-details . ((handedness . -1) (finger-code . below-string)))
  \fret-diagram-terse "x;5-1-(;7-2;7-3;7-4;5-1-);"
  \override #'(fret-diagram-details . ((orientation . landscape) (finger-code . below-string)
    (string-distance . 1.3)))
  \fret-diagram-verbose #'((open 6) (place-fret 4 4 2) (place-fret 3 5 3) (place-fret 1 4 red))
}
