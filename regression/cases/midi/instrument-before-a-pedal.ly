\version "2.24.0"
\header {
  texidoc = "An instrument is chosen before the first message of its staff, whatever that is."
}
\score {
  { \key g \major s4\sustainOn \set Staff.midiInstrument = "harpsichord" s4\sustainOff c'2 }
  \midi { }
}
