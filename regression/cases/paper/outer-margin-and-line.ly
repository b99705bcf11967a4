\version "2.24.0"
\header {
  texidoc = "With a line-width and both margins, the binding offset is added to the inner margin.
    Facing pages mirror each other."
}
\paper {
  #(set-paper-size "a8landscape") ragged-right = ##f two-sided = ##t
  line-width = 45\mm outer-margin = 16\mm inner-margin = 10\mm binding-offset = 3\mm
}
{ g'1 \pageBreak a'1 }
