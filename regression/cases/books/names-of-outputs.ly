\version "2.24.0"
\header {
  texidoc = "Books of one name are numbered, and a suffix has its unsafe characters replaced."
}
\paper { #(set-paper-size "a9landscape") }
\book { \bookOutputSuffix "a b" \markup "1" }
\book { \bookOutputSuffix "a b" \markup "2" }
\book { \bookOutputSuffix "a b" \markup "3" }
\book { \markup "4" }
