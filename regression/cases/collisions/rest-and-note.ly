\version "2.24.0"
\header { texidoc = "A rest moves away from the notes of the other voice." }
<< { r4 r r r } \\ { g'4 d'' g'' c''' } >>
