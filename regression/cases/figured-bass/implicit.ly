\version "2.24.0"
\header { texidoc = "Implied figures are not printed, but their extenders are." }
<<
  { \clef bass c4 e g c }
  \figures { \bassFigureExtendersOn \set implicitBassFigures = #'(5) <5>4 <5> <5 4> <6> }
>>
