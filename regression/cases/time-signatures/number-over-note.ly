\version "2.26.0"
\header { texidoc = "The denominator is a half note, then a dotted quarter; then there is none; then an X for no metre." }
\fixed c' {
  \override Timing.TimeSignature.denominator-style = #'note
  \time 3/2 g1. |
  \once \override Timing.TimeSignature.time-signature = #'(3 . 8/3)
  \time 9/8 a2.~ a4. |
  \override Timing.TimeSignature.denominator-style = #'none
  \time 5/4 b1~ b4 |
  \senzaMisuraTimeSignatureX \set Timing.timeSignature = ##f c'1
}
