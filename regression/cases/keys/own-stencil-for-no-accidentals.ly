\version "2.24.0"
\header {
  texidoc = "A stencil of one's own for the key of C is drawn on each line but the first."
}
\paper { indent = 0 ragged-right = ##t }
\new Staff \with {
  \override KeySignature.stencil = #(lambda (key) (grob-interpret-markup key (markup "in C")))
} { g'1 \break a'2 \break a'2 b'1 }
