\version "2.24.0"
\header { texidoc = "The number of repetitions stands in the lyrics as a roman numeral." }
<< \new Voice = "a" { \repeat volta 3 { c''2 d'' } \repeat volta 2 { e'' f'' } }
  \new Lyrics \with { \consists Lyric_repeat_count_engraver } \lyricmode {
  \repeat volta 3 { Ky2 -- rie } \repeat volta 2 { e -- lei } } >>
