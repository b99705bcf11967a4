\version "2.24.0"
\header {
  texidoc = "Voices that meet on one key strike it once if they start together, and else again."
}
\score { \new Staff << { g'2 g' | a'1 } \\ { g'1 | s4 a' s2 } >> \midi { } }
