\version "2.24.0"
\header { texidoc = "After a cue, the voice has again the direction that it had before." }
\addQuote "flute" { s1 e''2 f'' s1 }
\new Voice { \voiceOne c''2 d'' \cueDuring "flute" #UP R1 c''2 d'' }
