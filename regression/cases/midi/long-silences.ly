\version "2.24.0"
\header {
  texidoc = "Silences of many bars keep their length in MIDI: the notes fall at 0, 44 and 1401
    quarters."
}
\score { { c'4 r4*43 e'4 r4*1356 g'4 } \midi { } }
