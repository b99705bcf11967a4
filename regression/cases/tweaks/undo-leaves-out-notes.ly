\version "2.24.0"
\header {
  texidoc = "undo keeps only the opposites of the settings in its music; its notes and chords are
    left out."
}
marked = { \override NoteHead.color = #red c''4 <d'' f''> }
{ \marked \undo \marked e''2 }
