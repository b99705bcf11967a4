\version "2.24.0"
\header {
  texidoc = "A finger on the first fret counts towards the stretch of the hand, as an open string
    does not."
}
% expect warning: No string for pitch
\new TabStaff { <f,\6 ais'>2 <e,\6 ais'> <f' d'> <fis' d' a> }
