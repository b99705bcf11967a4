\version "2.24.0"
\header { texidoc = "Scripts on the beam side clear the beam." }
{ e'8^> g'^> b'^> a'^. \stemDown c''16_- d''_- e''_- f''_- r4 }
