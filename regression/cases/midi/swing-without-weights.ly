\version "2.24.0"
\header {
  texidoc = "Swing needs weights above zero; without them it warns, and the music is played
    straight."
}
\include "swing.ly"
% expect warning: swing needs a duration and weights above zero
\score { \applySwing 8 #'(2 0) { c'8 d' e' f' } \midi { } }
\score { \applySwing 8 #'(1) { c'8 d' e' f' } \midi { } }
