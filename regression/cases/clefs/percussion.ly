\version "2.24.0"
\header { texidoc = "Both percussion clefs are centred on the staff." }
{ \clef percussion c'1 \clef varpercussion c' }
