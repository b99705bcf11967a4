\version "2.24.0"
\header { texidoc = "The number of a kneed tuplet stands against its beam." }
{ \tuplet 3/2 { a8 d''' a } r4 r2 }
