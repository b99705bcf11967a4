\version "2.24.0"
\header {
  texidoc = "Nothing is taken over where a procedure of the file is shown grobs."
}
\paper { ragged-right = ##t }
weight = 5 % before the edit: weight = 1
\relative { \override Stem.thickness = #(lambda (grob) weight) c''2 d \break e1 }
