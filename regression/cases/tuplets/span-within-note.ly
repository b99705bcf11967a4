\version "2.24.0"
\header {
  texidoc = "Where `\\tupletSpan' cuts a tuplet in the middle of a note or a skip, the next
bracket starts at the next note."
}
\relative c'' {
  \tuplet 3/2 4 { c8 d e4 f8 g } \tuplet 3/2 4 { c,8 d s4 f8 g } |
  \tuplet 3/2 4 { c,8 d e f g a } \tuplet 3/2 2 { c,4 d e } |
}
