\version "2.24.0"
\header {
  texidoc = "Concatenated pieces have no space between, and strings are kerned across the joins."
}
\markup \column { \concat { A V \bold A } \line { A V \bold A } }
