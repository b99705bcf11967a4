\version "2.24.0"
\header { texidoc = "A second file adds the guitar's ninth chords." }
\include "predefined-guitar-ninth-fretboards.ly"
\new FretBoards \chordmode { e1:9 a:9 bes:9 }
