\version "2.24.0"
\header {
  texidoc = "A quarter under a beam is warned of, and takes one beam toward a neighbour whose
beamlets point away from it."
}
\relative c'' {
  % expect warning: stem does not fit in beam
  % expect warning: beam was started here
  c8[ c4 c16 c8 c16] r4. |
  % expect warning: stem does not fit in beam
  % expect warning: beam was started here
  c16[ c8 c16 c4 c8] r4. |
}
