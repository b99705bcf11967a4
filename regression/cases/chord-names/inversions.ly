\version "2.24.0"
\header {
  texidoc = "The note that an inversion puts in the bass is named after a slash, and the staff
shows it lowest."
}
music = \chordmode { g2/b g/d g:7/f g/g }
<< \new ChordNames \music \new Staff \music >>
