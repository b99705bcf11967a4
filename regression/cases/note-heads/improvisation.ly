\version "2.24.0"
\header { texidoc = "Improvised passages are slashes on the middle line, without accidentals." }
\new Voice \with { \consists "Pitch_squash_engraver" } {
  e'4 \improvisationOn fis'8 a'' bes2 \improvisationOff g'1
}
