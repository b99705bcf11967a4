\version "2.24.0"
\header {
  texidoc = "Thick extenders end at rests and gaps, start again after them and go on over graces;
    brackets close; numbers of two digits are centred."
}
<<
  \new Staff { \clef bass c4 d \grace f8 e4 f | g a r b | c1 }
  \new FiguredBass \with { \override BassFigureContinuation.thickness = #3 } \figuremode {
    \bassFigureExtendersOn <6 4>4 <6 4> <6 3> <6 3> | <6 3> r s <6 3> |
      <[10] 9 [5 3]>4 <10 _ 3> <11 9> <11 9>
  }
  \new Staff \with { \override BassFigureAlignmentPositioning.direction = #DOWN } <<
    { \clef bass c,4 d e, f | g, a r b,, | c1 }
    \figuremode { \set Staff.useBassFigureExtenders = ##t <6>4 <6> <5> s | <7> <7> s <4 2> |
      <_ 3>2 <_ 3> }
  >>
>>
