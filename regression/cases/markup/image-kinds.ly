\version "2.26.0"
\header {
  texidoc = "Pictures of four greys, of a palette and of grey with transparency show their pixels,
    also when turned; stripes finer than the page's pixels blend."
}
\markup {
  \image #X #8 "four-greys.png" \image #X #6 "three-colours.png"
  \combine \raise #1 \draw-line #'(6 . 0) \override #'(background-color . #f) \image #X #6
    "fading-grey.png"
  \rotate #30 \image #X #6 "three-colours.png" \scale #'(-1 . -1) \image #X #8 "four-greys.png"
  \image #X #3 "fine-stripes.png"
}
