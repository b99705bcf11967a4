\version "2.24.0"
\header {
  texidoc = "Commands in a layout block are defaults: all stems point down and nothing is beamed."
}
\layout { \stemDown \autoBeamOff }
{ c'8 d' e' f' g'2 }
