\version "2.24.0"
\header { texidoc = "A cue in another clef is framed by small clefs." }
\addQuote "violin" \relative { R1 | a'4 b c d | R1 }
\new Voice { \clef bass d1 | \cueDuringWithClef "violin" #UP "treble" R1 | g,1 }
