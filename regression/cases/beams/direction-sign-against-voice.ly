\version "2.24.0"
\header {
  texidoc = "A direction sign on `[' turns the beam and all its stems, whatever the voice or an
override says; tuplet numbers and rests follow."
}
\relative c'' {
  \voiceOne c8_[ d e f] \voiceTwo c,^[ d r f] |
  \oneVoice \stemUp \tuplet 3/2 { c''8_[ d e] } \stemNeutral
  \override Beam.direction = #DOWN
  \tuplet 3/2 { c,^[ r e] } c^[ c,,] r4
}
