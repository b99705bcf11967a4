\version "2.24.0"
\header {
  texidoc = "On a small lower staff, beams keep clear of the heads, stems, flags, accidentals and
    beams of another voice, and of a clef and a key."
}
<<
  \new Staff { R1*4 }
  \new Staff \with { \magnifyStaff #5/7 } {
    << { e'8[ f' g' a'] c'16[ d' s8 e'16 f' g'8] } \\ { s8 fis''4 s8 s8 \stemUp a''8 s4 } >>
    << { s8 \stemDown c'8 s4 s8 <bes des'>4. } \\ { d''8[ s s e''] a'[ s s c''] } >>
    << { c'8[ s s c'] d'[ s s g'] } \\ { s8 \stemUp g''16[ a''] s4 s8 <b' d'' f'' a''>4 s8 } >>
    c''8[ \clef bass c \key a \major e] r f,[ \clef treble a' \clef alto c' d']
  }
>>
