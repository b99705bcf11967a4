\version "2.24.0"
\header { texidoc = "Mensural clef, sign, heads, flags and rests, without bar lines." }
\new MensuralVoice {
  \time 3/2 g'\breve a'1 b'2 c''4 d''8 r8 r2 r1 g'\longa \fine
}
