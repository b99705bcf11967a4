\version "2.24.0"
\header { texidoc = "The accidentals of a narrow range do not collide." }
\new Staff \with { \consists Ambitus_engraver } { gis'2 bes' }
