\version "2.24.0"
\header { texidoc = "On the middle line a stem follows its neighbours; a slur ends the phrase that it looks at." }
\new Voice \with { \consists Melody_engraver
  \override Stem.neutral-direction = #'() } { a'4 b' a' b' | c'' b' c'' b' | a'( b') c'' b' }
