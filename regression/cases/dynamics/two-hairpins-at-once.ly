\version "2.24.0"
\header { texidoc = "Hairpins of two voices that are broken together end at the same distance from the bar line." }
\paper { ragged-right = ##t }
\new StaffGroup << \new Staff << { c''2^\< d'' \break e'' f''\! } \\ { e'2\> f' g' a'\! } >>
  \new Staff { c''2\< d'' e'' f''\! } >>
