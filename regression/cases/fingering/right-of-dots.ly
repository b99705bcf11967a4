\version "2.24.0"
\header { texidoc = "Fingers on the right stand after the dots." }
{ \set fingeringOrientations = #'(right) <f'-1 c''-4>2. r4 }
