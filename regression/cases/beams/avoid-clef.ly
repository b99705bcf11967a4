\version "2.24.0"
\header { texidoc = "A beam keeps clear of a clef that stands under it." }
{ d'8[ \clef bass f] r4 r2 }
