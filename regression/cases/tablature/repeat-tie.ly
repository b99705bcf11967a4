\version "2.24.0"
\header { texidoc = "A fret tied into a second ending stands in parentheses." }
\new TabStaff { \repeat volta 2 { c2 a~ } \alternative { { a1 } { a2\repeatTie c' } } }
