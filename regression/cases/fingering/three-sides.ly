\version "2.24.0"
\header { texidoc = "The outer fingers go above and below and the inner ones beside." }
{ \set fingeringOrientations = #'(up left down) <c'-1 e'-2 a'-4 c''-5>1 }
