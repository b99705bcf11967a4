\version "2.26.0"
\header {
  texidoc = "A major seventh chord with a sharp eleventh is spelt out, and not called lyd."
}
\chords { c1:maj7.11+ }
