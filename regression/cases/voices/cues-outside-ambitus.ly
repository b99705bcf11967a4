\version "2.24.0"
\header { texidoc = "The notes of a cue voice do not count in the ambitus." }
\new Staff \with { \consists Ambitus_engraver } \relative c'' {
  << { g4 c r2 } \new CueVoice { s2 \stemUp c'4 c,, } >>
}
