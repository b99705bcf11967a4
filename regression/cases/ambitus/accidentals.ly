\version "2.24.0"
\header { texidoc = "The notes of a range have accidentals where they differ from the key." }
\new Staff \with { \consists Ambitus_engraver } { \key d \major c'2 fis'' }
\new Staff \with { \consists Ambitus_engraver } { \key f \major bes2 gis'' }
