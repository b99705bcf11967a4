\version "2.24.0"
\header {
  texidoc = "Marks and hairpins keep within the least and the greatest volume that a staff is
    given."
}
tune = {
  c'4 d'\pp\< e' f'\! f' g'\sf a'\> b' c''\! d''\sfz e''\ppppp\> f'' g''\! g''\mp\< a'' b''\!
}
\score { \new Staff \with { midiMinimumVolume = #0.3 midiInstrument = "viola" } \tune \midi { } }
\score { \new Staff \with { midiMaximumVolume = #0.6 midiInstrument = "violin" } \tune \midi { } }
