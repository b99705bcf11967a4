\version "2.24.0"
\header { texidoc = "Words that follow a staff of one voice wait for its melismata." }
<< \new Staff = "a" \new Voice { c''4( d'') e''2~ e''4 f'' g''2 }
  \new Lyrics \lyricsto Staff = "a" { one two three four } >>
