\version "2.24.0"
\header {
  texidoc = "With a channel to each voice, each has its own instrument; tied, slurred and beamed
    notes hold their syllables, and a key is sent once."
}
\score {
  <<
    \new Staff \with { midiInstrument = "oboe" } <<
      \new Voice = "tune" {
        \key a \major \autoBeamOff c''4~ c'' d''( e'') \set Voice.midiInstrument = "flute" f''8[
          g''] a''4 b''2
      }
      \new Voice \with { midiInstrument = "cello" } { c2 d e f }
    >>
    \new Lyrics \lyricsto "tune" { one two three four five }
  >>
  \midi { \context { \Score midiChannelMapping = #'voice } }
}
