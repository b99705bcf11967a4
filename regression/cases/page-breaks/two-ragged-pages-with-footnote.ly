\version "2.24.0"
\header {
  texidoc = "Of two ragged pages the first is filled, but it leaves room for its footnote."
}
\paper {
  #(set-paper-size "a7") ragged-bottom = ##t
  page-breaking = #ly:page-turn-breaking first-page-number = 2
}
{
  \footnote #'(1 . 1) \markup \column { A note of five lines } g'1 \break
  \repeat unfold 5 { g'2 b' \break } c''1
}
