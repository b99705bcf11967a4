\version "2.24.0"
\header {
  texidoc = "A straight glissando is a slide and a wavy one a glissando; a bend after a note is a
    fall or a doit."
}
% also write: musicxml
{
  <c' e'>4\glissando <g' b'>\glissando <d' f'> \once \override Glissando.style = #'zigzag
  c''\glissando | c'4 g'\bendAfter #-3 a'\bendAfter #1 r |
}
