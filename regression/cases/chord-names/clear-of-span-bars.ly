\version "2.26.0"
\header { texidoc = "Long chord names between the staves of a piano staff do not cross the bar lines." }
\new PianoStaff << \new Staff { c''2. d''4 e''2. f''4 g''1 } \new ChordNames \chordmode { c2. fis4:m7.5-/cis e2.:m bes4:maj7.9.11+/aes g1 } \new Staff { \clef bass c1 e g } >>
