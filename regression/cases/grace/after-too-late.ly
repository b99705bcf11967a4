\version "2.24.0"
\header {
  texidoc = "Grace notes after a note may come at its very end, but a fraction beyond that is
warned of."
}
\relative c'' {
  \afterGrace 1/1 c2 { d16 e } d2
  % expect warning: \afterGrace exceeds duration of main argument.
  \afterGrace 5/4 c2 { d16 e } d2
}
