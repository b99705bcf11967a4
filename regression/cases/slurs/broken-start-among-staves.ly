\version "2.24.0"
\header { texidoc = "On a new line, a slur after a lone clef starts where the other staff's key does, or close to the clef before a repeat sign." }
\paper { line-width = 60\mm indent = 0 }
<<
  \new Staff { c''1( \break c''2) d''( \bar ".|:" \break e''1) }
  \new Staff { \key e \major e'1 e' \key c \major e' }
>>
