\version "2.24.0"
\header { texidoc = "Each ending starts at the same place in the bar." }
{ \partial 4 \repeat volta 2 { d'4 | g'1 | } \alternative { { a'2. } { b'1 | } } c''1 | }
