\version "2.24.0"
\header {
  texidoc = "A part's several lines of lyrics stand in order, above its staff or below it."
}
TwoVoicesPerStaff = ##t
SopranoMusic = { e''2 d'' }
AltoMusic = { g'2 f' }
SopranoLyricsOne = \lyricmode { One high }
SopranoLyricsTwo = \lyricmode { Two high }
AltoLyricsOne = \lyricmode { One low }
AltoLyricsTwo = \lyricmode { Two low }
TenorMusic = { c'2 b }
\include "satb.ly"
