\version "2.24.0"
\header {
  texidoc = "A bass note outside the chord is named after a slash and does not change the name."
}
\chords { d2/c d:m/+g d:7/+fis bes/aes }
