\version "2.26.0"
\header {
  texidoc = "A frame shows the room of a space in points, which starts at zero, and of an elision
    that opens a syllable."
}
\markup { \box \abs-vspace #20 \box \abs-hspace #20 \box \tied-lyric "~a" }
