\version "2.24.0"
\header {
  texidoc = "While lines are chosen, each place for a break counts with the room that would follow
it: the last note goes to a second line."
}
\layout { indent = 0 ragged-right = ##t line-width = 125\mm }
\new MensuralVoice { g'1 a' b' c'' d'' e'' d'' c'' b' a' g' }
