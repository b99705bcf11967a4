\version "2.24.0"
\header { texidoc = "On a small staff, the steps that rounding makes just wider than one are spaced as leaps." }
\new Staff \with { \magnifyStaff #2/3 } { \stemUp g4 a b c' g'' a'' b'' c''' }
