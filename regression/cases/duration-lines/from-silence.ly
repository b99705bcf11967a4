\version "2.24.0"
\header {
  texidoc = "A duration line may start at a measure rest, or at a skip where that is asked for."
}
\layout { \context { \Voice \consists Duration_line_engraver } }
{ R1\- c''2 d'' \set startAtSkip = ##t s1\- e''1 }
