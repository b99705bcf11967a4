\version "2.24.0"
\header { texidoc = "Cue notes do not count." }
\new Staff \with { \consists Ambitus_engraver } { e'2 b' \new CueVoice { c'''2 a } }
