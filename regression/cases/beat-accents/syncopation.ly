\version "2.24.0"
\header {
  texidoc = "An accent off the beat takes the stress of the next beat; a rest, a grace note and a
    cadenza have none."
}
\score {
  \new Voice \with { \consists Beat_engraver } {
    c''8 d''-> e'' f'' g''4 r4 | \grace d''8 c''4 d''8 e''-. f''4 r8 g''-> |
    r4 a'' b''2 | \cadenzaOn c''4 d''
  }
  \layout { }
}
