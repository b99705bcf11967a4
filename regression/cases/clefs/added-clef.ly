\version "2.24.0"
\header { texidoc = "A file can name a clef of its own." }
#(add-new-clef "lowC" "clefs.C" -3 0 0)
{ \clef lowC c'2 g' }
