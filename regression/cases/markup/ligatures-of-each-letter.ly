\version "2.24.0"
\header {
  texidoc = "Letters join in the longest ligature that fits, in every face, unless the feature is
    turned off or a non-joiner parts them."
}
words = \markup { offline affix fjord baffle fifty Straße }
\markup \words
\markup \italic \words
\markup \bold \words
\markup \override #'(font-features . ("-liga")) \words
\markup \override #'(font-name . "DejaVu Serif") \words
\markup \override #'(font-name . "DejaVu Sans") \words
\markup #(string-append "Auf" (string #\x200c) "lage Auflage")
