\version "2.24.0"
\header { texidoc = "A failed octave check warns and puts the note right: a rising seventh." }
\relative { d'2 c='' } % expect warning: octave check failed
