\version "2.24.0"
\header { texidoc = "Hairpins between joined staves stop short of the bar line at the end of the system." }
\paper { ragged-right = ##t }
\new PianoStaff << \new Staff { c''2\< d'' \break e'' f''\! }
  \new Staff { \clef bass c2^\> d e f\! } >>
