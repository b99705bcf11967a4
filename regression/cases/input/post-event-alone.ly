\version "2.24.0"
\header {
  texidoc = "A post-event from a function attaches to the note before it: the second note has a large accent."
}
{ b'2 b' \tweak font-size 4 -> }
