\version "2.24.0"
\header {
  texidoc = "With page turns, several scores and the texts between them fill the pages in their order."
}
\paper { #(set-paper-size "a7landscape") page-breaking = #ly:page-turn-breaking indent = 0 }
part = { c'4 d' e' f' \break g'2 r \allowPageTurn \break e'1 \break d'1 \allowPageTurn }
\markup "First" \score { \part } \markup "Second" \score { \transpose c f \part } \markup "Third"
  \score { \transpose c c' { \part \pageTurn c'1 } }
