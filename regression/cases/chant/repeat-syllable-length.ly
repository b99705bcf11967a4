\version "2.24.0"
\header { texidoc = "The sign for a repeated phrase is a syllable of one crotchet." }
\include "gregorian.ly"
<<
  \new Staff { c''8 d'' e'' d'' c'' b' a' g' }
  \new Lyrics \lyricmode { Ky4 \ij ri4 e4 }
>>
