\version "2.24.0"
\header { texidoc = "After `\\revertTimeSignatureSettings` a meter has its own beams again." }
{ \overrideTimeSignatureSettings 4/4 1/8 3,3,2 #'() \time 4/4 \repeat unfold 8 c''8
  \revertTimeSignatureSettings 4/4 \time 4/4 \repeat unfold 8 c''8 }
