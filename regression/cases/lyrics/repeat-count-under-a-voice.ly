\version "2.26.0"
\header {
  texidoc = "Words that follow a voice show the count of each repeat that has no endings."
}
<<
  \new Voice = "cantor" {
    \repeat volta 3 { g'2 a' } \repeat volta 2 { b'1 \alternative { { a'1 } { g'1 } } } f'1
  }
  \new Lyrics \with { \consists Lyric_repeat_count_engraver } \lyricsto "cantor" {
    \repeat volta 3 { Ho -- ly, } \repeat volta 2 { most \alternative { { high, } { high } } } Lord
  }
>>
