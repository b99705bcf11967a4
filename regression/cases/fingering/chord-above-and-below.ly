\version "2.24.0"
\header { texidoc = "The lower half of a chord's fingers go below and the rest above." }
{ <c'-1 g'-5>2 <c'-1 e'-3 g'-5> }
