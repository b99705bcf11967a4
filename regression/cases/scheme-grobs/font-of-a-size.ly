\version "2.24.0"
\header {
  texidoc = "A grob's music font is the design that is nearest to its size, in a staff of any size."
}
#(define (name-font grob)
   (grob-interpret-markup grob (ly:font-name (ly:grob-default-font (ly:grob-parent grob X)))))
named = -\tweak stencil #name-font -1
music = {
  <c''\named>1 <\tweak font-size #-4 c''\named>1 <\tweak font-size #2 c''\named>1
}
\layout { \context { \Voice \override Fingering.font-encoding = #'latin1 } }
\score { \music }
\score { \music \layout { #(layout-set-staff-size 14) } }
