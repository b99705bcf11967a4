\version "2.24.0"
\header { texidoc = "In a long part, each right-hand page ends at a rest." }
\include "seeded.ily"
\paper { page-breaking = #ly:page-turn-breaking first-page-number = 2 paper-height = 90\mm }
\new Staff \with { \consists Page_turn_engraver } {
  \tune 55 R1*2 \tune 50 R1*2 \tune 55 R1*2 \tune 45 \bar "|."
}
