\version "2.24.0"
\header { texidoc = "Koron and sori, in a key signature and as accidentals." }
\include "persian.ly"
{ \key g \shur g'4 ak' bf' c'' co'' dk'' d''2 }
