\version "2.24.0"
\header { texidoc = "Keys and time signatures are written, with the beat of compound time." }
\score { { \key b \minor \time 6/8 b2. \key es \major \time 2/2 es'1 } \midi { } }
