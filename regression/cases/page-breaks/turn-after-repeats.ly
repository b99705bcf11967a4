\version "2.24.0"
\header {
  texidoc = "A page is turned in a long rest, but not inside a repeat that leaves no time to turn
    back."
}
\paper { #(set-paper-size "a8landscape") page-breaking = #ly:page-turn-breaking indent = 0
  first-page-number = 2 }
\layout { \context { \Staff \consists Page_turn_engraver minimumRepeatLengthForPageTurn =
  #(ly:make-moment 2) } }
{
  \repeat unfold 3 { g'4 b' d'' b' }
  \repeat volta 2 { r2 a'2 \repeat unfold 2 { c''4 a' fis' a' } R1*2 \repeat unfold 2
    { g'4 b' d'' b' } }
  c''1 R1*2
  \repeat volta 2 { R1*2 \repeat unfold 3 { c''4 a' fis' a' } R1*2 \repeat unfold 3
    { g'4 b' d'' b' } R1 }
  \repeat unfold 4 { g'4 b' d'' b' }
}
