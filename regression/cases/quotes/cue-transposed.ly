\version "2.24.0"
\header { texidoc = "A cue from the piccolo is brought down an octave." }
\addQuote "piccolo" \relative { g'''4 a b c }
\new Voice { \transposedCueDuring "piccolo" #UP c R1 | g'1 }
