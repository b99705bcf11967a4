\version "2.24.0"
\header { texidoc = "A ligature of one note gets a short bracket." }
{ e'2 \[ a' \] g'1 }
