\version "2.24.0"
\header { texidoc = "Named characters are replaced once the paper block asks for them." }
\paper { #(include-special-characters) }
\markup { &flqq;S&oe;ur&frqq; 1&ndash;4 &sect;2 }
