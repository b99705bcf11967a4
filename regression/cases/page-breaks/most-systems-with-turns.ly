\version "2.24.0"
\header {
  texidoc = "With page turns, no page holds more than max-systems-per-page, however short."
}
\paper {
  #(set-paper-size "a7") page-breaking = #ly:page-turn-breaking
  first-page-number = 2 max-systems-per-page = 2
}
{ g'1 \break a' \break b' \break r \allowPageTurn d'' \break r \allowPageTurn f'' \break g'' }
