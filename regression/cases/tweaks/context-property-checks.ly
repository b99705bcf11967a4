\version "2.26.0"
\header {
  texidoc = "contextPropertyCheck looks at the very context that it names, and warns if that holds
    another value or none."
}
\new Staff \with { fontSize = 2 } \new Voice {
  \contextPropertyCheck Staff.fontSize 2
  \contextPropertyCheck Voice.fontSize \default
  \contextPropertyCheck Timing.measureLength #(ly:make-moment 1)
  \contextPropertyCheck Staff.fontSize "big" % expect warning: Staff.fontSize is 2; expected big
  \contextPropertyCheck Voice.fontSize 2 % expect warning: Voice.fontSize is unset; expected 2
  c''1
}
