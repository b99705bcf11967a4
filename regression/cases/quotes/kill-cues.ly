\version "2.24.0"
\header { texidoc = "\\killCues takes out cues, and leaves quotes." }
\addQuote "flute" { e''2 f'' g'' a'' }
\new Voice \killCues { \cueDuring "flute" #UP R1 \quoteDuring "flute" s1 }
