\version "2.24.0"
\header { texidoc = "A partial bar within a piece ends early." }
{ \time 3/4 g'2. | \time 4/4 \partial 4 a'4 | b'1 }
