\version "2.24.0"
\header {
  texidoc = "satb.ly gives each part a named staff, with its words below and its dynamics above."
}
Key = \key f \major
Time = \time 3/4
SopranoMusic = { c''2\p a'4 }
AltoMusic = { a'2 f'4 }
TenorMusic = { f'2 c'4 }
BassMusic = { f2. }
SopranoLyrics = \lyricmode { Eve -- ning }
BassLyrics = \lyricmode { Night }
\include "satb.ly"
