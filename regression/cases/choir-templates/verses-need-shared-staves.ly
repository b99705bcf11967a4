\version "2.24.0"
\header { texidoc = "Verses for all voices are left out, with advice, if each has its own staff." }
SopranoMusic = { e''2 d'' }
VerseOne = \lyricmode { All sing }
\include "satb.ly" % expect warning: verses are printed only with
