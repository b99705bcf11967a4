\version "2.24.0"
\header { texidoc = "A bracket clears the articulations of its notes." }
{ \tupletUp \tuplet 3/2 { g''4-> a''-. g''-^ } r2 }
