\version "2.24.0"
\header { texidoc = "A tie configuration sets the place and side of each tie." }
{ \override TieColumn.tie-configuration = #'((-4 . 1) (3 . 1)) <e' c''>1~ q }
