\version "2.24.0"
\header {
  texidoc = "With point and click, every kind of mark links to the place in the source that caused
    it."
}
\pointAndClickOn
<<
  \chords { c2:7 r }
  \new FretBoards { <c e g c' e'>1 }
  \new NoteNames { <c e>2 g }
  \new Staff \with { \consists Ambitus_engraver } {
    << { cis''8 d'' e''16 f'' g''8 a''4~ a''8( b'') } \\ { <e' g'>4-.\p\< \tuplet 3/2 { f'8 g' a' }
      b'4\! r } >>
  }
  \new Staff \makeClusters { <c' e'>2 <g' d''> }
  \figures { <6 4>1 }
>>
