\version "2.24.0"
\header { texidoc = "A third voice's rest finds room beside the other two." }
<< { r2 r4 r } \\ { r2 r4 r } \\ { r2 r4 r } >>
