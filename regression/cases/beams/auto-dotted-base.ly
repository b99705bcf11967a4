\version "2.24.0"
\header { texidoc = "Beats may be counted in a dotted value." }
\relative c'' {
  \time 12/8
  \set Timing.baseMoment = #(ly:make-moment 3/16)
  \set Timing.beatStructure = 1,3,2,2
  \repeat unfold 24 c16 |
}
