\version "2.24.0"
\header { texidoc = "A repeat keeps a page turn out also where another bar line is drawn at its end." }
\paper { paper-width = 140\mm paper-height = 60\mm page-breaking = #ly:page-turn-breaking }
\new Staff \with { \consists Page_turn_engraver } {
  \repeat unfold 4 { c''4 d'' e'' f'' } R1
  \repeat volta 2 { \repeat unfold 7 { c''4 d'' e'' f'' } R1 \repeat unfold 14 { g'4 a' b' c'' } }
  \bar "|."
}
