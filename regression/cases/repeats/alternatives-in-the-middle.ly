\version "2.24.0"
\header { texidoc = "Alternatives within the body have brackets, but no repeat signs." }
{ \repeat volta 2 { c''1 \alternative { \volta 1 { e''1 } \volta 2 { g'1 } } c''1 } }
