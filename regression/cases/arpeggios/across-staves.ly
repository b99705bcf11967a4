\version "2.24.0"
\header { texidoc = "One wave runs through both staves once arpeggios are connected." }
\new PianoStaff <<
  \new Staff { <f' a' d''>2\arpeggio \set PianoStaff.connectArpeggios = ##t <f' a' d''>\arpeggio }
  \new Staff { \clef bass <d a>2\arpeggio <d a>\arpeggio }
>>
