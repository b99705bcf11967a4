\version "2.24.0"
\header { texidoc = "The same mark in two staves is shown once, over the top one." }
<< { e''1 \mark \default f'' } { c'1 \mark \default d' } >>
