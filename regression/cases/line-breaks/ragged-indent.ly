\version "2.24.0"
\header { texidoc = "With ragged lines the indent counts as empty, so the first line takes the longer share." }
\paper {
  paper-width = 90
  ragged-right = ##t
}
{ \repeat unfold 4 c'1 \break c'1 }
