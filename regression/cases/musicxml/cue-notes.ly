\version "2.24.0"
\header { texidoc = "Cue notes are written small, in a voice of their own." }
% also write: musicxml
\addQuote "flute" { e''4 f'' g'' a'' | b''1 }
\new Voice { \cueDuring "flute" #UP { R1 } c''1 }
