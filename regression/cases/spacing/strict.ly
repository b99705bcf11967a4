\version "2.24.0"
\header { texidoc = "With strict spacing, a clef floats before its note." }
\new Score \with { \override SpacingSpanner.strict-note-spacing = ##t proportionalNotationDuration = #(ly:make-moment 1/32) }
{ c'4 c' \clef alto c' c' }
