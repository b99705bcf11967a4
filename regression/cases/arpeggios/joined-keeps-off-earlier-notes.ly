\version "2.24.0"
\header {
  texidoc = "In tight spacing, an arpeggio across two staves keeps clear of the notes before it in
    both."
}
\layout { \context { \Score \override SpacingSpanner.packed-spacing = ##t } }
\new PianoStaff \with { connectArpeggios = ##t } <<
  \new Staff { a16 g f e <e'' g''>4\arpeggio c'''16 d''' e''' f''' a''4\arpeggio }
  \new Staff { \clef bass e'16 f' g' a' <c, e,>4\arpeggio c16 d e f c,4\arpeggio }
>>
