\version "2.24.0"
\header { texidoc = "A duration line ends at a whole-bar rest, and at a skip if `endAtSkip` is set." }
\new Voice \with { \consists Duration_line_engraver } { c''1\- R1
  \set endAtSkip = ##t c''2\- s d''1 }
