\version "2.24.0"
\header { texidoc = "A rest also keeps clear of a note that is still sounding." }
<< { c'1 } \\ { s4 r r8 r s4 } >>
