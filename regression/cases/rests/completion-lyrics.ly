\version "2.24.0"
\header {
  texidoc = "A note that is split at a bar line takes one syllable. What belongs to one note of a
chord, such as a harmonic or a finger, is shown at each part."
}
\new Staff <<
  \new Voice = "tune" \with { \remove Note_heads_engraver \consists Completion_heads_engraver }
  \relative c'' { \time 2/4 c4 <a d\harmonic>2 d1 <g,~ b-3>2 <g c>4 e4.-> f4-1 g8 }
  \new Lyrics \lyricsto "tune" { one two three four five six seven }
>>
