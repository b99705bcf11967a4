\version "2.24.0"
\header {
  texidoc = "Predefined shapes above the ninth fret, with barres, are found for chords with
    two-figure steps; a named shape can be moved; the table can be switched off and on."
}
\include "predefined-guitar-fretboards.ly"
\include "predefined-guitar-ninth-fretboards.ly"
\addChordShape #'power #guitar-tuning "1-1;3-3;3-4;x;x;x;"
\storePredefinedDiagram #default-fret-table \chordmode { a,:5 } #guitar-tuning
  #(offset-fret 4 (chord-shape 'power guitar-tuning))
\new FretBoards \chordmode {
  a,1:5 cis:m bes:9 ees:m7 aes:dim7 b:aug fis:9 \predefinedFretboardsOff c \predefinedFretboardsOn c
}
