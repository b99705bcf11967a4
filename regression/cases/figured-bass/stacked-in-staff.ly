\version "2.26.0"
\header { texidoc = "Figures in a staff stand one over another, clear of its accents." }
\new Staff << { \clef bass a2-> b-> } \figuremode { <6 4>2 <7 5 3> } >>
