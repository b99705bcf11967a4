\version "2.24.0"
\header { texidoc = "In tight spacing the ledger lines of neighbours do not join." }
\layout { \context { \Score \override SpacingSpanner.spacing-increment = #0.6 } }
{ a32 b a g a b a g r4 r2 }
