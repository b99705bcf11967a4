\version "2.24.0"
\header { texidoc = "Half-German names: B is H, but B flat keeps its flat." }
\chords { \semiGermanChords b2 bes:7 g/b }
