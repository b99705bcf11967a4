\version "2.24.0"
\header {
  texidoc = "\\bookOutputSuffix names the whole book, also from within a part; a score after the
    last part makes a part of its own."
}
\paper { #(set-paper-size "a9landscape") }
\book { \bookOutputSuffix "one" \markup "1" }
\book { \bookpart { \paper { indent = 0 } \bookOutputSuffix "two" \markup "2" } \markup "3" }
