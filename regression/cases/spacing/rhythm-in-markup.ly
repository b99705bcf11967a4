\version "2.24.0"
\header {
  texidoc = "The notes of a rhythm in a markup are spaced at a pace of their own, whatever their
    values."
}
\markup \column { \rhythm { 1 2 4 4 } \rhythm { 16[ 16 16 16] 8[ 8] } }
