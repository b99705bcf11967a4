\version "2.24.0"
\header { texidoc = "A page is not turned within a repeat whose ends leave no time to turn back." }
\paper { paper-width = 140\mm paper-height = 60\mm
  page-breaking = #ly:page-turn-breaking first-page-number = 1 auto-first-page-number = ##f }
\new Staff \with { \consists Page_turn_engraver } { \repeat unfold 6 { c''4 d'' e'' f'' } R1
  \repeat volta 2 { \repeat unfold 6 { c''4 d'' e'' f'' } R1 \repeat unfold 8 { g'4 a' b' c'' } } R1
  \repeat unfold 8 { e'4 f' g' a' } }
