\version "2.24.0"
\header { texidoc = "An instrument that MIDI lacks is reported, and so is a pan beyond the range." }
% expect warning: no such MIDI instrument
% expect warning: ignoring out-of-range value
\score { { \set Staff.midiInstrument = "kazoo" c'2 \set Staff.midiPanPosition = #3 d' } \midi { } }
