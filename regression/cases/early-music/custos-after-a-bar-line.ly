\version "2.24.0"
\header {
  texidoc = "In chant a custos follows a closing bar line at a small distance, and ends the line."
}
\paper { ragged-right = ##t indent = 0 }
\new VaticanaStaff { c'4 d' e' \bar "|" \break d' c' }
