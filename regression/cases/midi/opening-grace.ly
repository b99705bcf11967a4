\version "2.24.0"
\header { texidoc = "A piece that opens with a grace note starts with it." }
\score { { \grace b8 c'2 d' } \midi { } }
