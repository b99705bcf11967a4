\version "2.24.0"
\header {
  texidoc = "A broken hairpin above the lower staff stops short of the bar line that joins the
    staves, by half its bound-padding. One above the upper staff runs to the end."
}
\paper { indent = 0 line-width = 70 }
\layout { \context { \Voice \override Hairpin.bound-padding = #3 } }
\new GrandStaff <<
  \new Staff { c''1 \break c''2 c''^\< \break c''2 c''\! }
  \new Staff { g'1^\< \break g'4 g'\! g'2 \break g'1 }
>>
