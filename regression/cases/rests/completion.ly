\version "2.24.0"
\header { texidoc = "A rest that crosses a bar line is split there." }
\new Voice \with { \remove "Rest_engraver" \consists "Completion_rest_engraver" } {
  g'2. r1 r2 g'2.
}
