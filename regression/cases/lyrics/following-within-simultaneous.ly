\version "2.24.0"
\header {
  texidoc = "Lyrics that follow a voice may stand in simultaneous music of their own; alone they
    have no end."
}
<<
  \new Voice = "v" { c''4 d'' e''2 }
  << \new Lyrics \lyricsto "v" { one two three } \new Lyrics \lyricsto "v" { un deux trois } >>
>>
#(format #t "~a\n" (ly:music-length #{ << \lyricsto "v" { one } >> #}))
