\version "2.24.0"
\header {
  texidoc = "A duration line stops before an arpeggio that passes its staff on the way between two
    others."
}
\paper { line-width = 100 ragged-right = ##f }
\new PianoStaff \with { connectArpeggios = ##t } <<
  \new Staff { r2 r2 <e'' g''>1\arpeggio }
  \new Staff \new Voice \with { \consists Duration_line_engraver } { g'2\- a'2\- b'1 }
  \new Staff { \clef bass r2 r2 <cis e>1\arpeggio }
>>
