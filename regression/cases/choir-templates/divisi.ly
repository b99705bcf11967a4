\version "2.24.0"
\header { texidoc = "ssaattbb.ly divides each section, on one staff or on two." }
AltoTwoVoicesPerStaff = ##t
SopranoOneMusic = { g''1 }
SopranoTwoMusic = { e''1 }
AltoOneMusic = { c''2 b' }
AltoTwoMusic = { e'2 g' }
AltoOneLyrics = \lyricmode { o -- pen }
BassMusic = { c1 }
\include "ssaattbb.ly"
