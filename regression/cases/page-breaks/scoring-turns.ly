\version "2.24.0"
\header {
  texidoc = "Each run of music between two allowed turns is weighed, with the penalty of its turn,
    and logged. Here it is cheapest to set all on two facing pages, with no turn."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a7") page-breaking = #ly:page-turn-breaking
  first-page-number = 2 ragged-last-bottom = ##f page-spacing-weight = 4
}
tune = { g'4 b' d'' b' | c''2 a' | g'1 }
{
  \tune \tune \tune \tune r1 \allowPageTurn
  \overrideProperty Score.NonMusicalPaperColumn.page-turn-penalty 3
  \tune \tune r1 \allowPageTurn
  \overrideProperty Score.NonMusicalPaperColumn.page-turn-penalty 0.5
  \tune \tune \tune \tune \tune
}
