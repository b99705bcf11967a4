\version "2.24.0"
\header { texidoc = "MusicXML has octaves from 0 to 9; a note beyond them is named in a warning." }
% also write: musicxml
\score { { \clef "bass_15" c,,,2 \clef "treble^15" b''''''2 } }
% expect warning: the octave of so high or low a note in MusicXML
\score { { \clef "bass_15" b,,,,1 } }
