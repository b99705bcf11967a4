\version "2.24.0"
\header { texidoc = "A group may have a thin square bracket." }
\new StaffGroup \with { systemStartDelimiter = #'SystemStartSquare } << { b'1 } { g'1 } >>
