\version "2.26.0"
\header { texidoc = "An alternative that starts within a bar gets no bar line, and its bracket starts over its first note." }
{ \repeat volta 2 { g'2 \alternative { { a' } { b' } } } c''1 }
