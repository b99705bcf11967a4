\version "2.24.0"
\header { texidoc = "A table of one's own holds other diagrams for the same chords." }
#(define high (make-fretboard-table))
\storePredefinedDiagram #high \chordmode { a } #guitar-tuning "x;x;7-3;6-2;5-1-(;5-1-);"
\new FretBoards \chordmode { a1 \set predefinedDiagramTable = #high a }
