\version "2.24.0"
\header { texidoc = "Endings may list any passes; each that leads back has a repeat sign." }
{ \repeat volta 4 { g'1 \alternative { \volta 1,3 { a'1 } \volta 2 { b'1 } \volta 4 { c''1 } } } }
