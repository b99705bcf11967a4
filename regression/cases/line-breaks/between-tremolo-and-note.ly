\version "2.24.0"
\header {
  texidoc = "A line breaks by itself between a tremolo that ends its bar and a plain note."
}
\paper { line-width = 40 indent = 0 }
\repeat unfold 3 { c'4 d' e'8 f' \repeat tremolo 2 { d'16 f' } }
