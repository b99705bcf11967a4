\version "2.24.0"
\header { texidoc = "Beams follow an uneven beat structure." }
{ \time 7/8 \set Timing.beatStructure = 2,3,2 \repeat unfold 7 a'8 }
