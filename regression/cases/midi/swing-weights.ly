\version "2.24.0"
\header { texidoc = "A groove may have any weights, and may start within its cycle." }
\include "swing.ly"
\score {
  { r8 \applySwingWithOffset 8 #'(4 2 3 3) #(ly:make-moment 1/8) { c'8 d' e' f' g' a' b' } }
  \midi { }
}
