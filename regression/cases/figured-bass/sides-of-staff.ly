\version "2.24.0"
\header { texidoc = "Figures in a staff go above it, below it, and back to their usual side." }
\new Staff << { \clef bass c2 d e1 } \figuremode { \bassFigureStaffAlignmentUp <6 4>2
  \bassFigureStaffAlignmentDown <7> \bassFigureStaffAlignmentNeutral <6 5>1 } >>
