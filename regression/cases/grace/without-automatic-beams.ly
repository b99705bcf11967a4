\version "2.24.0"
\header {
  texidoc = "Without the Grace_auto_beam_engraver, grace notes keep their flags, while the main
notes are still beamed."
}
\new Voice \with { \remove Grace_auto_beam_engraver } \relative c'' {
  r8 \grace { d16 e f } g8 r \grace { f16 e } d8 c b a g |
}
