\version "2.24.0"
\header {
  texidoc = "A bracket stands below the staff even if it is started with ^. A Y-offset sets its
    line at that height."
}
\new Voice \with { \consists Horizontal_bracket_engraver } {
  c''4^\startGroup d'' e''\stopGroup r
  f'4-\tweak Y-offset #-6 \startGroup g' a'\stopGroup r
}
