\version "2.24.0"
\header { texidoc = "A broken bracket is open at the break, and repeats its label in parentheses." }
\paper { line-width = 70\mm indent = 0 }
\new Voice \with { \consists Horizontal_bracket_engraver }
  { g'2-\tweak HorizontalBracketText.text "theme" \startGroup a' \break b' c''\stopGroup }
