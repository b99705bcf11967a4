\version "2.24.0"
\header {
  texidoc = "Steps may be stacked, altered and removed; a thirteenth leaves out the eleventh."
}
\chordmode { c1:7 c:maj9 c:7.5- c:9^5 c:13 }
