\version "2.24.0"
\header {
  texidoc = "Removing a step breaks the stack, so the steps above it are named one by one."
}
\chords { c2:9^7 c:11^9 c:7^5 c:13^9.11 c:7^3 }
