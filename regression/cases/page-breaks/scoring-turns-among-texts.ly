\version "2.24.0"
\header {
  texidoc = "Turns after texts and scores are weighed with those within the music; one is forced,
    and one is forbidden. No page has more than three systems."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a8") indent = 0 ragged-last-bottom = ##f
  page-breaking = #ly:page-turn-breaking first-page-number = 2 max-systems-per-page = 3
}
tune = { g'2 b' | c''1 | r1 \allowPageTurn | e''2 d'' | a'1 | r1 \allowPageTurn | g'1 }
\score { \tune \header { piece = "One" } }
\noPageTurn
\markup "A remark"
\allowPageTurn
\score { { \tune \tune } \header { piece = "Two" } }
\pageTurn
\markup \column { "A longer" "remark" }
\markup "and more"
\score { { \tune \tune \tune } }
