\version "2.24.0"
\header { texidoc = "The words start over the main heads of a chord, in whatever order its notes are written." }
\partCombine { r2 r <f' e'> r } { <c'' d''>2 r r r }
