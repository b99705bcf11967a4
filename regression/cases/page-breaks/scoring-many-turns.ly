\version "2.24.0"
\header {
  texidoc = "Of many allowed turns, in two scores, the likely ones are
    weighed and logged. Each right-hand page ends at a rest or with a score."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a8") indent = 0 page-breaking = #ly:page-turn-breaking
  ragged-last-bottom = ##f auto-first-page-number = ##t
}
{ \repeat unfold 5 { g'2 b' | c''1 | r1 \allowPageTurn } g'1 }
{ \repeat unfold 4 { e''1 | d''2 b' | g'1 | r1 \allowPageTurn } c''1 }
