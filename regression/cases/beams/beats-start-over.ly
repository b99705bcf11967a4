\version "2.26.0"
\header { texidoc = "Beats that do not fill the bar start over." }
\relative c'' {
  \time 9/8
  \set beatStructure = #'(2) \repeat unfold 9 c8 |
  \set beatStructure = 1,3 \repeat unfold 9 c8 |
}
