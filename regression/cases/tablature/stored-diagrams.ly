\version "2.24.0"
\header { texidoc = "Tablature may take its frets from the stored diagrams, open strings too." }
\include "predefined-guitar-fretboards.ly"
\new TabStaff \chordmode { \predefinedFretboardsOn c2 f e:m d:7 }
