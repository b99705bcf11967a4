\version "2.24.0"
\header { texidoc = "After the extenders are switched off, repeated figures are printed again." }
<<
  { \clef bass g,2 b, d f }
  \figures { \bassFigureExtendersOn <7>2 <7> \bassFigureExtendersOff <7> <7> }
>>
