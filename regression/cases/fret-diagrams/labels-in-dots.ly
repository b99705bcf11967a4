\version "2.24.0"
\header { texidoc = "A label that is too wide for its dot is shrunk, unless its size is stated." }
diagram = \markup \fret-diagram-verbose #'((place-fret 5 3 "10") (place-fret 2 1 "."))
\markup \override #'(size . 2) \override #'(fret-diagram-details . ((finger-code . in-dot))) {
  \diagram \hspace #3
  \override #'(fret-diagram-details . ((dot-label-font-mag . 1.4))) \diagram
}
