\version "2.24.0"
\header { texidoc = "Tablature is played on a nylon guitar, and its manual beams hold a syllable." }
\score {
  <<
    \new TabStaff \new TabVoice = "tune" { e8[ g] b4 e'2 }
    \new Lyrics \lyricsto "tune" { one two three }
  >>
  \midi { }
}
