\version "2.24.0"
\header { texidoc = "A bend can pass over tied notes." }
\new TabStaff { g'4~\^ \skipNC g' a'2 }
