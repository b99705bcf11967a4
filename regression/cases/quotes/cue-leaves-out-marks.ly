\version "2.24.0"
\header { texidoc = "A cue shows ties and beams, but no slurs or dynamics." }
\addQuote "flute" \relative { e''8[(\f f g]) a~ a2-> }
\new Voice { \cueDuring "flute" #UP R1 c''1 }
