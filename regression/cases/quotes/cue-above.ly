\version "2.24.0"
\header { texidoc = "A cue above has small notes with stems up, and the rest moves down." }
\addQuote "flute" \relative { R1 | e''8 f g4 a g | R1 }
\new Voice { g'1 | \cueDuring "flute" #UP R1 | c''1 }
