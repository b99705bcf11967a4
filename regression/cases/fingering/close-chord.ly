\version "2.24.0"
\header { texidoc = "The fingers of a close chord spread apart evenly." }
{ \set fingeringOrientations = #'(left) <f'-1 a'-2 c''-3 e''-4>1 }
