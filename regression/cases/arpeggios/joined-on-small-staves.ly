\version "2.24.0"
\header {
  texidoc = "An arpeggio across two small staves belongs to neither, so its positions are in full
    staff spaces."
}
reduced = \with { \override StaffSymbol.staff-space = #0.7 fontSize = #-3 }
\new PianoStaff \with { connectArpeggios = ##t \override Arpeggio.positions = #'(-11 . 1.5) } <<
  \new Staff \with { \reduced } { <c'' e''>1\arpeggio }
  \new Staff \with { \reduced } { <e' g'>1\arpeggio }
>>
