\version "2.24.0"
\header {
  texidoc = "Arpeggios span their chords, join across the staves when asked, and clear accidentals
    and the note before."
}
\new PianoStaff <<
  \new Staff {
    <c' g' e''>8\arpeggio <d' fis' a''>\arpeggio <e' b' g''>\arpeggio
    <f' a' c'''>\arpeggio g'2 |
    \set PianoStaff.connectArpeggios = ##t c''16 d'' <cis' eis' g'>8\arpeggio <d' a'>4\arpeggio <e'
      g'>2
  }
  \new Staff { \clef bass c1 | c16 d <aes, ces ees>8\arpeggio <d f>4\arpeggio <c g>2 }
>>
