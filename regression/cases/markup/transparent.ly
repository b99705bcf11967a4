\version "2.24.0"
\header { texidoc = "Transparent text keeps its room." }
\markup \column { \line { a long word } \line { a \transparent long word } }
