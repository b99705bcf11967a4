\version "2.24.0"
\header { texidoc = "The first page ends early, where a turn is allowed." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
  auto-first-page-number = ##f
}
{
  \repeat unfold 2 { g'4 b' d'' b' | c''4 a' fis' a' } \allowPageTurn
  \repeat unfold 12 { g'4 b' d'' b' | c''4 a' fis' a' }
}
