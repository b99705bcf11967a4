\version "2.24.0"
\header { texidoc = "Syllables are small, and one hyphen follows each that the word goes on from." }
\include "gregorian.ly"
<<
  \new VaticanaVoice = "choir" { f \[ g\melisma \pes a\melismaEnd \] g f \finalis }
  \new VaticanaLyrics \with { \override LyricHyphen.minimum-distance = 1 }
    \lyricsto "choir" { Lu -- men no -- vum }
>>
