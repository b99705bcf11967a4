\version "2.24.0"
\header {
  texidoc = "A note is split into the longest values that fit before the bar line, and they may
have dots."
}
\new Voice \with { \remove Note_heads_engraver \consists Completion_heads_engraver }
\relative c'' {
  c4. d1 e8 f2 | g32 a1 b16. c8 d2. | e16 f1.. g8. | a8.. b1 c32 d2. |
  \time 5/8 g,1 a4 | \time 15/16 b1 c2.. |
}
