\version "2.24.0"
\header {
  texidoc = "An unaltered stack of thirds is named by its top; without the eleventh, 9 and 13 are
both named."
}
\chords { d2:9 d:11 d:13 d:13.11 d:m9 d:m11 d:m13 d:maj9 }
