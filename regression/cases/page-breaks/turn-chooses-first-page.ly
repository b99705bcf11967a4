\version "2.24.0"
\header { texidoc = "With no place to turn, two pages of music start on a left-hand page." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
  auto-first-page-number = ##t
  print-first-page-number = ##t
}
{ \repeat unfold 14 { g'4 b' d'' b' | c''4 a' fis' a' } }
