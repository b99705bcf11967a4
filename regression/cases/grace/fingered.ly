\version "2.24.0"
\header { texidoc = "Fingerings and string numbers of grace notes are small." }
\relative c'' { \grace { d16-1 e-2 <f-3\2>8 } g4-4\1 }
