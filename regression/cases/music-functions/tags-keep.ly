\version "2.24.0"
\header { texidoc = "Each staff keeps its own ending, and the untagged start." }
line = { c''2 \tag high { e''4 g'' } \tag low { g'4 e' } }
<< \new Staff \keepWithTag high \line \new Staff \keepWithTag low \line >>
