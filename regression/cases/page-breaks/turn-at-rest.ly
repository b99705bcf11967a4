\version "2.24.0"
\header { texidoc = "The page is turned during the two bars of rest." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
  auto-first-page-number = ##f
}
\new Staff \with { \consists Page_turn_engraver } {
  \repeat unfold 2 { g'4 b' d'' b' | c''4 a' fis' a' } R1*2
  \repeat unfold 12 { g'4 b' d'' b' | c''4 a' fis' a' }
}
