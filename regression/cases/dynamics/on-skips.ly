\version "2.24.0"
\header { texidoc = "Hairpins on skips shape a single long note." }
\new Voice << g'1 { s4\< s\> s s\! } >>
