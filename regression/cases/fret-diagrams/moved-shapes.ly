\version "2.24.0"
\header { texidoc = "A chord shape moved up the neck is another chord." }
\addChordShape #'triad #guitar-tuning "x;x;3-3;2-2;1-1;x;"
\storePredefinedDiagram #default-fret-table \chordmode { f } #guitar-tuning #(chord-shape 'triad guitar-tuning)
\storePredefinedDiagram #default-fret-table \chordmode { b } #guitar-tuning
  #(offset-fret 6 (chord-shape 'triad guitar-tuning))
\new FretBoards \chordmode { f1 b }
