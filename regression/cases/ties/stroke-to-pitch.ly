\version "2.24.0"
\header { texidoc = "A tie joins two strokes of one drum, but no stroke to a pitched note." }
\new Voice {
  \drummode { sn4~ } c'4 % expect warning: unterminated tie
  \drummode { sn4~ sn }
}
