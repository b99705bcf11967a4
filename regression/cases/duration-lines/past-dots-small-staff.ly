\version "2.24.0"
\header {
  texidoc = "On a small staff a duration line starts at the head or after its dots, and is not drawn
    in the style none."
}
\new Staff \with { \magnifyStaff #5/7 } \new Voice \with { \consists Duration_line_engraver } {
  \override DurationLine.minimum-length = #6
  a'4.\- r8 \override DurationLine.bound-details.left.start-at-dot = ##t a'4..\- r16 |
  b'2\- r4 \once \override DurationLine.style = #'none c''4\- | <e' g'>2.\- r4 \bar "|."
}
