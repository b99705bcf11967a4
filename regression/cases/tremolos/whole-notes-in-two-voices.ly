\version "2.24.0"
\header { texidoc = "The slashes of a whole note go to the side away from the other voice." }
\new Staff << \new Voice { c''1:16 e':16 } \new Voice { \stemUp e'1:32 \stemDown c'':32 } >>
