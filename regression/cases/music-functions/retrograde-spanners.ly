\version "2.24.0"
\header {
  texidoc = "Backward, a crescendo is a decrescendo, and slurs and ties join the same notes."
}
line = { e'4(\< g') b'~ b'\! }
{ \line \retrograde \line }
