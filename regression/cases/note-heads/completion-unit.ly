\version "2.24.0"
\header { texidoc = "With a completion unit, notes are split at the beats as well." }
\new Voice \with { \remove "Note_heads_engraver" \consists "Completion_heads_engraver" } {
  \time 6/8 \set completionUnit = #(ly:make-moment 3/8)
  g'4 a'4 b'4 c''2.
}
