\version "2.24.0"
\header {
  texidoc = "German names: B is H, B flat is B, and bass notes are spelt out in small letters."
}
\chords { \germanChords b2 bes b:m/fis ees/bes f/aes }
