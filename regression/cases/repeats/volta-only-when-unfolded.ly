\version "2.24.0"
\header {
  texidoc = "Music for one pass is shown once when folded, and in its place when unfolded."
}
music = \repeat volta 2 { g'1 \volta 2 { a'1 } \unfolded { b'1 } }
{ \music }
{ \unfoldRepeats \music }
