\version "2.24.0"
\header { texidoc = "Steps beyond a gap in the thirds take additionalPitchPrefix." }
\chords { g2:3.5.9 g:7.13 \set additionalPitchPrefix = "add" g:3.5.9 g:7.13 g:m3.5.11 }
