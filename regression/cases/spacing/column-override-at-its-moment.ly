\version "2.24.0"
\header {
  texidoc = "An override of a column counts at the moment at which it is written: only the second
    whole note gets more room before it."
}
{
  c''1
  \once \override Score.NonMusicalPaperColumn.full-measure-extra-space = #6
  d''1 e''1
}
