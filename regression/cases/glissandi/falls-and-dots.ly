\version "2.24.0"
\header {
  texidoc = "A fall starts after a dot on its own line, and not after one above it; it ends at the
    next note or at the bar line."
}
{ a'4.\bendAfter #-4 b'4.\bendAfter #3 c''4\bendAfter #-2 |
  d''8\bendAfter #2 e''8\bendAfter #-3 r4 f''2\bendAfter #4 }
