\version "2.24.0"
\header { texidoc = "Rests move up in an upper voice and down in a lower one." }
{ \voiceOne r1 r2 r4 r8 r \voiceTwo r1 r2 r4 r8 r }
