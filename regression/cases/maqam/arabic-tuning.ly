\version "2.24.0"
\header {
  texidoc = "The log shows each alteration of arabic.ly with its sign. The slashed flat that \\dwn
    asks for holds for one note."
}
\include "arabic.ly"
\include "tuning.ily"
#(list-tuning "do" TwentyFourTETglyphs)
{ dobb'4 dobsb' dosd' dodsd' \dwn mib' lab' dodd'2 }
