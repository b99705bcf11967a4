\version "2.24.0"
\header {
  texidoc = "With a line-width and an inner margin, the binding offset is added to that margin and
    the outer one takes the rest. Facing pages mirror each other."
}
\paper {
  #(set-paper-size "a8landscape") ragged-right = ##f
  two-sided = ##t line-width = 45\mm inner-margin = 6\mm binding-offset = 3\mm
}
{ g'1 \pageBreak a'1 }
