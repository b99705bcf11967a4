\version "2.24.0"
\header { texidoc = "The sign is repeated after a line break, and only the last piece has a hook." }
\paper { line-width = 70\mm indent = 0 }
{ \ottava 1 d'''2 e''' \break f''' g''' }
