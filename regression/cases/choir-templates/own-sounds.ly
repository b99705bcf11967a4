\version "2.24.0"
\header { texidoc = "A part may name its MIDI instrument, and a piano may have just one hand." }
SopranoMusic = { e''2 d'' }
SopranoMidiInstrument = "flute"
PianoLHMusic = { c2 g }
\include "satb.ly"
