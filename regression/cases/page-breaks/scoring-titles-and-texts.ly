\version "2.24.0"
\header {
  texidoc = "The logged demerits of each count of systems allow for titles, which are bound to the
    system below, and for texts between the scores. The cheapest count is printed."
  title = "Two Airs"
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a7") ragged-last-bottom = ##f
  markup-system-spacing.padding = 1.7
  score-markup-spacing.minimum-distance = 7
  top-markup-spacing.minimum-distance = 3
  last-bottom-spacing.minimum-distance = 6
}
\score {
  { \tempo "Lento" \repeat unfold 4 { g'4 b' d''' b' | c'2 a } }
  \header { piece = "First" }
}
\markup \column { "Go on" "at once." }
\score {
  { \clef bass \repeat unfold 3 { g,4 b, d b | c,2 e' } }
  \header { piece = "Second" }
}
