\version "2.24.0"
\header { texidoc = "A score with only a \\midi block gives no page." }
\score { { g4 b d'2 } \midi { } }
