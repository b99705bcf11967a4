\version "2.24.0"
\header { texidoc = "A label is centred on its bracket, above or below." }
\new Voice \with { \consists Horizontal_bracket_engraver } {
  g'4-\tweak HorizontalBracketText.text "x" \startGroup a'\stopGroup
  \override HorizontalBracket.direction = #UP
  b'-\tweak HorizontalBracketText.text "y" \startGroup c''\stopGroup
}
