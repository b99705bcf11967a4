\version "2.26.0"
\header {
  texidoc = "Pictures of sixteen greys, of sixteen bits a colour, and with one colour that is clear
    show their pixels: the green of the last gives way to its grey ground."
}
\markup {
  \image #X #10 "sixteen-greys.png" \image #X #8 "deep-colours.png"
  \override #'(background-color . "silver") \image #X #9 "clear-green.png"
}
