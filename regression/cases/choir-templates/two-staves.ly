\version "2.24.0"
\header { texidoc = "With two voices to a staff, the verses stand between the staves." }
TwoVoicesPerStaff = ##t
SopranoMusic = { g'2 a' b'1 }
AltoMusic = { d'2 fis' g'1 }
TenorMusic = { b2 d' d'1 }
BassMusic = { g2 d g,1 }
VerseOne = \lyricmode { \set stanza = "1." Light the lamp }
VerseTwo = \lyricmode { \set stanza = "2." Close the door }
\include "satb.ly"
