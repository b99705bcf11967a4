\version "2.24.0"
\header { texidoc = "Single dots may be hollow, coloured or in parentheses." }
{
  a'1^\markup \override #'(size . 2) \fret-diagram-verbose
    #'((place-fret 5 1 inverted) (place-fret 4 2 red) (place-fret 2 3 parenthesized))
}
