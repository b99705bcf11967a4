\version "2.24.0"
\header { texidoc = "A span bar fills the gap between the staves, whatever its own Y-offset." }
\new StaffGroup \with { \override SpanBar.Y-offset = 1.5 } <<
  \new Staff { b'1 b' }
  \new Staff { b'1 b' }
>>
