\version "2.24.0"
\header { texidoc = "Only the top staff has brackets; all have repeat signs." }
music = { \repeat volta 2 { a'1 } \alternative { { e'1 } { a'1 } } }
<< \new Staff \music \new Staff \music >>
