\version "2.24.0"
\header { texidoc = "Arrow heads point four ways, open or filled." }
\markup \fontsize #6 \line { \arrow-head #X #RIGHT ##t \arrow-head #X #LEFT ##t \arrow-head #Y #UP ##t \arrow-head #Y #DOWN ##t \arrow-head #X #RIGHT ##f \arrow-head #X #LEFT ##f \arrow-head #Y #UP ##f \arrow-head #Y #DOWN ##f }
