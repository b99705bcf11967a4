\version "2.24.0"
\header {
  texidoc = "Sloping lines keep clear of the texts and arrows at their ends, also on a small staff
    and over a break; each head of a chord has its own line."
}
\layout { ragged-right = ##t }
\new Staff \with { \magnifyStaff #5/7 } {
  \override Glissando.minimum-length = #9 \override Glissando.springs-and-rods =
    #ly:spanner::set-spacing-rods
  \override Glissando.breakable = ##t \override Glissando.after-line-breaking = ##t
  <c' e' g'>2\glissando <g' d'' a''>
  \override Glissando.bound-details.right.arrow = ##t c'2\glissando c'''
  \override Glissando.bound-details.left.text = "from" \override Glissando.bound-details.right.text
    = "to"
  \override Glissando.bound-details.right.padding = #1.5
  a''2\glissando a\glissando \break e''1
}
