\version "2.24.0"
\header {
  texidoc = "With too low a system-count the first lines are as full as they can be, and the last
    takes all that is left."
}
\paper { #(set-paper-size "a6landscape") line-width = 50\mm indent = 0 left-margin = 5\mm }
\score {
  { \repeat unfold 13 { g'4 b' d'' b' } }
  \layout { system-count = 3 } % expect warning: cannot find line breaking
}
