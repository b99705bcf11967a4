\version "2.24.0"
\header {
  texidoc = "Hairpins that swell and fall, follow each other, or aim the wrong way share out the
    loudness between the marks around them."
}
\score {
  \new Staff \with { midiMinimumVolume = #0.3 midiMaximumVolume = #0.9 } {
    c'8\p\< d' e'\> f' g'\< a' b'\> c''\p | c'8\f\> d' e'\! f'\< g' a'\! b'\> c''\mp |
    c'8\mf\< d' e' f'\pp g'\> a' b' c''\ff | c'8\< d'\< e'\! f' g'\> a'\< b' c''\! |
  }
  \midi { }
}
