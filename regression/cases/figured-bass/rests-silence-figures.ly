\version "2.24.0"
\header { texidoc = "With ignoreFiguredBassRest, only the figures over rests are left out." }
\new Staff \with { ignoreFiguredBassRest = ##t useBassFigureExtenders = ##t } <<
  { \clef bass c4 r e8 r f4 }
  \figuremode { <6>4 <5> <7> <7> }
>>
