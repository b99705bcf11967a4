\version "2.24.0"
\header {
  texidoc = "The log shows what a Scheme engraver finds linked to dynamics, fingerings, trills,
    pedals, brackets and arpeggios."
}
\include "links.ily"
\new PianoStaff \with { connectArpeggios = ##t } <<
  \new Staff \new Voice \with { \consists Horizontal_bracket_engraver } {
    \set fingeringOrientations = #'(left up) <cis''-1 e''-2 g''-5>4\arpeggio\p\<^"text"
    d''4\glissando-\tweak HorizontalBracketText.text "a" \startGroup\startGroup
      f''4\stopGroup\startTextSpan
    \pitchedTrill g''4\stopGroup\f\startTrillSpan aes'' |
    \ottava #1 a''2\stopTrillSpan\stopTextSpan\cresc \caesura\fermata b''4-3\! \ottava #0 \breathe
      c''4
  }
  \new Staff \with { pedalSustainStyle = #'mixed } { \clef bass <c g>2\arpeggio\sustainOn
    e2\sustainOff\sustainOn | c1\sustainOff }
>>
