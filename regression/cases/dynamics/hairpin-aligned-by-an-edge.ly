\version "2.24.0"
\header {
  texidoc = "A tall hairpin that is aligned by its upper edge hangs below the line of its dynamic.
    The logged demerits allow for its height."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7") ragged-last-bottom = ##f }
{
  \override Hairpin.self-alignment-Y = #UP
  \override Hairpin.height = 2
  c''2\p\< d'' | e''1\! \break g'1
}
