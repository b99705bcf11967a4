\version "2.24.0"
\header {
  texidoc = "The slashes of a half note stay on its stem, whatever other voices lie beyond it;
those of a whole note go to the free side."
}
\new Staff << { e'2:16 f'2:32 | e'1:32 } \\ { c''2:16 e''2:32 | c''1:32 } >>
