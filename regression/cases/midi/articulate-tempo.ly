\version "2.24.0"
\header { texidoc = "\\articulate follows \"rit.\" and \"a tempo\"." }
\include "articulate.ly"
\score { \articulate { \tempo 4 = 120 c'2 d'^"rit." e'^"a tempo" f'^"poco rit." } \midi { } }
