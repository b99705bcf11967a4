\version "2.26.0"
\header { texidoc = "An analysis bracket goes round the dynamics and texts of its notes, and takes its label along." }
\new Voice \with { \consists Horizontal_bracket_engraver } {
  e'4-\tweak HorizontalBracketText.text "a" \startGroup f'\p g'_"dolce" a'\stopGroup
}
