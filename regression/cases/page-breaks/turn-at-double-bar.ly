\version "2.24.0"
\header { texidoc = "In a score, too, the page is turned at the double bar within a rest." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
}
\layout { \context { \Score \consists Page_turn_engraver } }
{ \repeat unfold 6 { g'4 b' d'' b' } R1 \bar "||" R1*2 \repeat unfold 16 { c''4 a' fis' a' } }
