\version "2.26.0"
\header { texidoc = "Right-justified bar lines of different widths end under one another." }
\new StaffGroup \with { \override BarLine.right-justified = ##t } <<
  \new Staff { g'1 \section g' }
  \new Staff { e'1 e' }
>>
