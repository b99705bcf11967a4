\version "2.24.0"
\header {
  texidoc = "On a staff with no clef or signature, a beam still keeps clear of the first note of
another voice."
}
\new Staff \with { \remove Clef_engraver \remove Time_signature_engraver } <<
  \new Voice { \voiceThree \override Stem.direction = #UP c''1*1/4 }
  \new Voice { \voiceOne d'8[ d'] }
>>
