\version "2.24.0"
\header { texidoc = "Voices a third or more apart stand in line." }
<< { e''2 d'' } \\ { c''2 g' } >>
