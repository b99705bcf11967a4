\version "2.24.0"
\header {
  texidoc = "A control takes values up to both ends of its range; one beyond them is ignored with a
    warning."
}
% expect warning: ignoring out-of-range value change for MIDI property `midiPanPosition'
% expect warning: ignoring out-of-range value change for MIDI property `midiReverbLevel'
\score {
  {
    \set Staff.midiPanPosition = #-1 \set Staff.midiBalance = #1 \set Staff.midiExpression = #0 c'4
    \set Staff.midiChorusLevel = #0.37 \set Staff.midiReverbLevel = #1 d'
    \set Staff.midiPanPosition = #1.5 e'
    \set Staff.midiReverbLevel = #-0.5 f'
  }
  \midi { }
}
