\version "2.24.0"
\header { texidoc = "Stored diagrams can be switched off and on again." }
\include "predefined-guitar-fretboards.ly"
\new FretBoards \chordmode { d1 \predefinedFretboardsOff d \predefinedFretboardsOn d }
