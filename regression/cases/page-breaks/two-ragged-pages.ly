\version "2.24.0"
\header { texidoc = "Of two ragged pages, the first is filled." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
  first-page-number = 2
  ragged-bottom = ##t
}
{ \repeat unfold 5 { g'2 b' \break } \pageTurn c''1 }
