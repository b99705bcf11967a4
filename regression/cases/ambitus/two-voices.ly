\version "2.24.0"
\header { texidoc = "The range of each voice can be set beside the other's." }
\new Staff <<
  \new Voice \with { \consists Ambitus_engraver \override Ambitus.X-offset = #2 } {
    \voiceOne a'2 f''
  }
  \new Voice \with { \consists Ambitus_engraver } { \voiceTwo c'2 b' }
>>
