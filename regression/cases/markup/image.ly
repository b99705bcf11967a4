\version "2.26.0"
\header { texidoc = "A picture with a red top and a blue left side; its clear right quarter shows white, then yellow." }
\markup {
  \box \image #X #16 "swatch.png"
  \override #'(background-color . "yellow") \image #Y #4 \withRelativeDir "swatch.png"
}
