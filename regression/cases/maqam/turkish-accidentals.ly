\version "2.24.0"
\header { texidoc = "Each alteration of Turkish music has its sign, and sounds so many commas from its note." }
\include "turkish-makam.ly"
\score { { aft'4 afbm' afk' afb' afu' afi' afc' a' ac' aeb' ab' ak' abm' at' r2 } \layout { } \midi { } }
