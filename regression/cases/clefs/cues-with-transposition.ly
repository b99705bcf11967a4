\version "2.24.0"
\header {
  texidoc = "A cue clef and the main clef each show their own transposition in their own style, and
    the clef that ends a cue is small."
}
{
  \clef "treble_(8)" c'2 \cueClef "bass^[15]" c''2 | c''2 \cueClefUnset c'2 | \cueClef "alto_8" c1 |
    \cueClefUnset c'1
}
