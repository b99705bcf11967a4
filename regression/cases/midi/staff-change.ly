\version "2.24.0"
\header { texidoc = "A voice that changes staff is played by the other staff's instrument." }
\score {
  <<
    \new Staff = "a" \with { midiInstrument = "celesta" } { c''2 \change Staff = "b" c'2 }
    \new Staff = "b" \with { midiInstrument = "marimba" } s1
  >>
  \midi { }
}
