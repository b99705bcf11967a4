\version "2.24.0"
\header {
  texidoc = "Alternating quarters have no beam between them. Shorter tremolos keep the beams of
their whole value on the stems, and the others float."
}
\relative c'' {
  \repeat tremolo 2 { c4 e } |
  \repeat tremolo 2 { g,64 b } \repeat tremolo 2 { e64 g } \repeat tremolo 1 { c,32 e }
  \repeat tremolo 1 { g,32 b } r4 r2 |
  \repeat tremolo 2 { \stemUp g,64 \stemDown e''' } \repeat tremolo 2 { e64 \stemUp g,,, }
}
