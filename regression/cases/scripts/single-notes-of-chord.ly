\version "2.24.0"
\header { texidoc = "Notes within a chord carry their own scripts." }
{ <e'_. c''^> >2 <g' d''\prall> }
