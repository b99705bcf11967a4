\version "2.24.0"
\header { texidoc = "Fingers to the right of a chord clear all of its dots, also where a dot has left the level of its own head." }
{ \set fingeringOrientations = #'(right) <c''-1 d''-2 e''-3>2. }
