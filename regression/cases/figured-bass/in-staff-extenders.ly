\version "2.24.0"
\header { texidoc = "Figures in a staff that are joined by extenders share one height." }
\new Staff << { \clef bass e4 g e' c } \figuremode { \bassFigureExtendersOn <6>4 <6> <6> <7> } >>
