\version "2.24.0"
\header {
  texidoc = "The lines of a chord's glissando are numbered from 0, in the order of its notes; here
    the number sets the thickness."
}
{
  \override Glissando.thickness =
    #(lambda (line) (+ 1 (* 3 (ly:grob-property line 'glissando-index))))
  <c' g' e''>1\glissando <f' c'' a''>\glissando <d' a'>
}
