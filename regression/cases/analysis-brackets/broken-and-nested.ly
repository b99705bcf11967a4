\version "2.24.0"
\header {
  texidoc = "Nested brackets with texts are shortened at both ends, and reach past the line's end
    when broken."
}
\layout { ragged-right = ##t \context { \Voice \consists Horizontal_bracket_engraver } }
\new Staff \with { \magnifyStaff #5/7 } {
  c'4\startGroup -\tweak HorizontalBracketText.text "a" \startGroup e' g'\stopGroup c'' |
    \break d''4 b'\stopGroup
  g'-\tweak shorten-pair #'(1 . -0.5) -\tweak HorizontalBracketText.text "b" \startGroup
    e'\stopGroup
}
