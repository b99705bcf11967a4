\version "2.24.0"
\header { texidoc = "The syllable of a neume starts a little after its first note." }
\include "gregorian.ly"
<<
  \new VaticanaVoice = "chant" { g \[ a\melisma \flexa g\melismaEnd \] f }
  \new VaticanaLyrics \lyricsto "chant" { Do -- mi -- nus }
>>
