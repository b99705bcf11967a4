\version "2.24.0"
\header {
  texidoc = "Chords have their stems in one line only if their second heads are clear of the other
    chord."
}
\new Staff {
  << { <a' b' c''>8 s4. <a' b'>4 s a'4 s a'4 s } \\ { a'2 a'2 <g' a'>2 <f' g' a'>2 } >>
}
