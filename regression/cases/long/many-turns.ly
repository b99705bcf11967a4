\version "2.24.0"
\header { texidoc = "Where a turn is allowed in every fourth bar, the pages are still evenly filled." }
\include "seeded.ily"
\paper { page-breaking = #ly:page-turn-breaking first-page-number = 2 paper-height = 90\mm }
\new Staff \with { \consists Page_turn_engraver } {
  $@(map (lambda (_) #{ \tune 3 R1 #}) (iota 45)) \tune 2 \bar "|."
}
