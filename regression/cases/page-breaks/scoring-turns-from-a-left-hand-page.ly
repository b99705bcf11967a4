\version "2.24.0"
\header {
  texidoc = "With a turn allowed at every line, and three systems at most to a page, the likely
    openings are logged. The music starts on a left-hand page."
}
#(ly:set-option 'debug-page-breaking-scoring)
#(set-global-staff-size 8)
\paper {
  #(set-paper-size "a9") paper-height = 40\mm indent = 0 ragged-last-bottom = ##f
  page-breaking = #ly:page-turn-breaking first-page-number = 2 max-systems-per-page = 3
}
{
  \override Score.NonMusicalPaperColumn.page-turn-permission = #'allow
  \repeat unfold 6 { c''1 | g2 a'' | d'''1 \break | e'2. f'4 | b'1 | g'1 \break }
}
