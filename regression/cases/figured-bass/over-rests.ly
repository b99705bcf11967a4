\version "2.24.0"
\header { texidoc = "With ignoreFiguredBassRest, a figure over a rest is left out." }
\new Staff <<
  { \clef bass r2 d \set Staff.ignoreFiguredBassRest = ##t r d }
  \figuremode { <6>2 <5> <6> <5> }
>>
