\version "2.24.0"
\header {
  texidoc = "A property that follows its grob as a Scheme symbol is still read, with a warning."
}
{
  \override NoteHead #'color = #red c'4 % expect warning: deprecated: missing `.'
  \revert NoteHead #'color d' % expect warning: deprecated: missing `.'
  \override Stem #'(details lengths) = #'(6) e' % expect warning: deprecated: missing `.'
  \revert Stem.details.lengths #(make-music 'SequentialMusic) f'
}
