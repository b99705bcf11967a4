\version "2.24.0"
\header { texidoc = "The guitar's stored diagrams have fingers and barres." }
\include "predefined-guitar-fretboards.ly"
music = \chordmode { g1 b:m f:maj7 ees:dim7 cis:7 }
<< \new ChordNames \music \new FretBoards \music >>
