\version "2.24.0"
\header {
  texidoc = "A line that is forced to start within a note still gets its clef, key and bar
    number."
}
\paper { line-width = 60 indent = 0 }
\new Staff << { \key d \major d''2 fis''1 a''2 } { s1 \break } >>
