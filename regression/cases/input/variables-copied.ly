\version "2.24.0"
\header { texidoc = "Transposing a variable leaves it as it was: the first and last bars agree." }
turn = { d'4 e' c' d' }
{ \turn \transpose c g \turn \turn }
