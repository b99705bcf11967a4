\version "2.26.0"
\header { texidoc = "A bare duration repeats a figure. A line after a blank is as high as one after a digit, and bound-details move its ends." }
<<
  { \clef bass c4 d e f g a b c' d' c' b a }
  \figures {
    \bassFigureExtendersOn <6>4 4 4 4 <_> q q q
    \override BassFigureContinuation.bound-details.left.padding = 1.5
    <7> q q q
  }
>>
