\version "2.24.0"
\header { texidoc = "A cue below has stems down, and the rests move up." }
\addQuote "viola" \relative { R1 | e'4 d8 c d2 | R1 }
\new Voice { c''1 | \cueDuring "viola" #DOWN { r2 r4 r } | g'1 }
