\version "2.26.0"
\header {
  texidoc = "With break-overshoot, a broken bracket runs past the end of its first line and starts
    later on the second."
}
\paper { indent = 0 line-width = 70 ragged-right = ##t }
\new Voice \with { \consists Horizontal_bracket_engraver } {
  \override HorizontalBracket.break-overshoot = #'(-1.5 . 2.5)
  c''4 d''\startGroup e'' f'' \break
  g''4 f'' e''\stopGroup d''
}
