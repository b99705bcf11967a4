\version "2.24.0"
\header { texidoc = "An extender goes on over notes that move under a figure, and ends at a gap." }
<<
  \new Staff { \clef bass c8 d e f g a g f | e4 d c2 }
  \figures { \bassFigureExtendersOn <6>4 <6> s <6> | <6 4>2 <6 4> }
>>
