\version "2.24.0"
\header { texidoc = "After a line break, the sign is repeated over the first note." }
\paper { line-width = 70\mm indent = 0 }
{ d''1\startTrillSpan \break d'' e''\stopTrillSpan }
