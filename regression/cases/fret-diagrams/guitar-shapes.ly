\version "2.24.0"
\header {
  texidoc = "The guitar's movable shapes can be stored further up the neck, with their barres."
}
\include "predefined-guitar-fretboards.ly"
\storePredefinedDiagram #default-fret-table \chordmode { c' } #guitar-tuning
  #(offset-fret 2 (chord-shape 'bes guitar-tuning))
\storePredefinedDiagram #default-fret-table \chordmode { a':m } #guitar-tuning
  #(offset-fret 4 (chord-shape 'f:m guitar-tuning))
\new FretBoards \chordmode { c1 c' a:m a':m }
