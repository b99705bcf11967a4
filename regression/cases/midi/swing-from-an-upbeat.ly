\version "2.24.0"
\header { texidoc = "With an offset, swing starts within its cycle." }
\include "swing.ly"
\score {
  \applySwingWithOffset 8 #'(3 2) #(ly:make-moment 1/8) { c'8 d' e' f'4 g'8 a' b' c''8 }
  \midi { }
}
