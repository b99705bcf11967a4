\version "2.24.0"
\header { texidoc = "A ragged last page after a blank one is spaced at its natural distances." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
  first-page-number = 2
  blank-page-penalty = 0
}
{ g'1 \break a' \break b' \pageTurn c'' \break d'' }
