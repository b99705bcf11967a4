\version "2.24.0"
\header {
  texidoc = "The log shows what a Scheme engraver finds linked to repeats, long rests, marks and
    signatures."
}
\include "links.ily"
\new Staff \with { instrumentName = "Oboe" countPercentRepeats = ##t } \compressMMRests {
  \tempo "Lento" \key d \major \repeat percent 2 { d''1 } \mark \default R1*3\fermata^"G.P."
  \key f \major \repeat volta 2 { f'1 } \alternative { { g'1 } { a'1 } } \stopStaff s1 \startStaff
    c''1
}
