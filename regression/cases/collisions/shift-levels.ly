\version "2.24.0"
\header { texidoc = "Each level of `\\shiftOn` sets a voice further right than the one before." }
\new Staff << \new Voice { \stemUp \shiftOff g''2 e'' } \new Voice { \stemUp \shiftOn f'' d'' }
  \new Voice { \stemUp \shiftOnn e'' c'' } \new Voice { \stemUp \shiftOnnn d'' b' } >>
