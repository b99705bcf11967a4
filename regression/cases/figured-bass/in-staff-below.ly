\version "2.24.0"
\header { texidoc = "Figures in a staff can be put below it." }
\new Staff <<
  { \clef bass c,4 g, c f }
  \figuremode { \bassFigureStaffAlignmentDown <5 3>4 <7> <6> <6 5> }
>>
