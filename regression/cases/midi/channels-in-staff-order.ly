\version "2.24.0"
\header {
  texidoc = "Staves take their channels from the top down, even if an upper one starts to play
    later."
}
\score { << \new Staff { r2 e''2 } \new Staff { r4 c''2. } \new Staff { g'1 } >> \midi { } }
