\version "2.24.0"
\header { texidoc = "A note goes to a lower string rather than lie beyond the hand's reach." }
\new TabStaff { <c' c''>2 \set maximumFretStretch = 8 <c' c''> }
