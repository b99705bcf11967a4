\version "2.24.0"
\header { texidoc = "figuredBassAlterationDirection puts accidentals after their figures." }
\figures { \set figuredBassAlterationDirection = #RIGHT <6+ 4>2 <7- 5!> }
