\version "2.24.0"
\header { texidoc = "The signs of versicle and response stand before the first syllable." }
\include "gregorian.ly"
<<
  \new VaticanaVoice = "choir" { f g \finalis g f \finalis }
  \new Lyrics \lyricsto "choir" { \versus { O ra } \responsum { A men } }
>>
