\version "2.24.0"
\header { texidoc = "Each command fixes the texture until the next one." }
\partCombine
  \relative {
    \partCombineApart b'2 b | \partCombineChords g g | \partCombineUnisono b b |
    \partCombineSoloI b b | \partCombineSoloII b b | \partCombineAutomatic b b
  }
  \relative { g'2 g | b b | g g | g g | g g | g g }
