\version "2.24.0"
\header {
  texidoc = "On a magnified staff, the tails of neumes and the stroke of a porrectus grow with it."
}
\include "gregorian.ly"
\new VaticanaStaff \with { \magnifyStaff #1.4 } \new VaticanaVoice {
  \[ c' \flexa g \pes b \] \divisioMinima \[ b \flexa a \] \divisioMinima \[ c' \flexa f \]
  \divisioMinima \[ \virga a \] \finalis
}
