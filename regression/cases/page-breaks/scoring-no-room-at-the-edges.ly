\version "2.24.0"
\header {
  texidoc = "With no padding or distance at the head and the foot of the page, the ink of the
    systems may reach the margins and no further. The demerits are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a7") ragged-last-bottom = ##f
  top-system-spacing = #'((stretchability . 0)) last-bottom-spacing = #'((stretchability . 0))
}
{ c'''1 c, \break c''''1 g \break g'1 g' \clef bass \key ces \major }
