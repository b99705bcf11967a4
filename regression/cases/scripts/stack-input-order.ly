\version "2.24.0"
\header { texidoc = "Scripts of equal priority are stacked in the order of the input." }
{ e''2\turn\prall e''\prall\turn }
