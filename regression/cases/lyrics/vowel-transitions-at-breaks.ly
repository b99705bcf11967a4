\version "2.24.0"
\header {
  texidoc = "A vowel transition keeps its least length on both sides of a break, and a stanza number
    stands on either side of the words."
}
\layout { ragged-right = ##t }
<<
  \new Voice = "tune" { g'2. g'8 g'16 g' | \break g'16 g' g'8 g'2 g'4( | a'1 |
    \break b'16) c''8. d''2. }
  \new Lyrics \with {
    \override VowelTransition.minimum-length = #6 \override
      VowelTransition.minimum-length-after-break = #9
    \override VowelTransition.after-line-breaking = ##t
  } \lyricsto "tune" { \set stanza = "1." Ah \vowelTransition eh ee oh \vowelTransition oo a b c d
    \vowelTransition e f }
  \new Lyrics \with { \override StanzaNumber.direction = #RIGHT \override
    VowelTransition.minimum-length = #5 }
  \lyricsto "tune" { Ah eh ee oh \vowelTransition oo a b \set stanza = "2." c d \vowelTransition e f
    }
>>
