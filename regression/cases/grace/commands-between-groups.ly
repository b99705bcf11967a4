\version "2.24.0"
\header { texidoc = "Commands between two groups of grace notes take effect between them." }
\relative c'' {
  c4 \grace { d16 e } \override NoteHead.style = #'cross \grace { f16 g } a4
  \grace b8 \revert NoteHead.style \grace a8 g2
}
