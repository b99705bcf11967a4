\version "2.24.0"
\header {
  texidoc = "A stored diagram serves for its chord an octave higher or lower, but no further."
}
\storePredefinedDiagram #default-fret-table { <g b d'> } #guitar-tuning "3-2;2-1;o;o;o;3-3;"
\new FretBoards { <g b d'>1 <g, b, d> <g' b' d''> \set minimumFret = 10 <g b d'> }
