\version "2.24.0"
\header { texidoc = "The first ending is closed; the second is open, as the music goes on." }
{ \repeat volta 2 { a'1 \alternative { \volta 1 { b'1 } \volta 2 { c''1 } } } d''1 }
