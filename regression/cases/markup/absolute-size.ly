\version "2.24.0"
\header {
  texidoc = "An absolute size is the same whatever size surrounds it: both words are equal."
}
\markup { \fontsize #6 \abs-fontsize #14 Oboe \teeny \abs-fontsize #14 Oboe }
