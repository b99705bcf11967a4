\version "2.24.0"
\header {
  texidoc = "Equal keys on different channels do not cut each other off; the seventeenth staff wraps
    round the channels, and the drum channel is left out."
}
% expect warning: MIDI channel wrapped
\score {
  $(make-simultaneous-music
    (map (lambda (n) #{ \new Staff << { c'2 cis'4 c' } \\ { s4 c'2 cis'4 } >> #}) (iota 17)))
  \midi { }
}
