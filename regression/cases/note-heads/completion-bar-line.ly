\version "2.24.0"
\header { texidoc = "A note that crosses a bar line is written as tied notes." }
\new Voice \with { \remove "Note_heads_engraver" \consists "Completion_heads_engraver" } {
  g'2. a'2 b'1 c''2.
}
