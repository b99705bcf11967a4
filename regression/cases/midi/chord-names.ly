\version "2.24.0"
\header { texidoc = "Chord names are played." }
\score { \chords { d2:m g:7 c1/e } \midi { } }
