\version "2.24.0"
\header { texidoc = "The rests of two voices stand one above the other." }
<< { r2 r4 r8 r16 r } \\ { r2 r4 r8 r16 r } >>
