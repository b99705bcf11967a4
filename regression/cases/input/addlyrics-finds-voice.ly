\version "2.24.0"
\header {
  texidoc = "Added lyrics follow the outermost new context that the music opens with, or else a
    voice made for it."
}
#(format #t "~s\n"
         (ly:music-property #{ \new Staff \new Voice { c'4 } \addlyrics { in } #} 'context-type))
\new Staff \new Voice { c'4 d' e'2 } \addlyrics { a voice inside }
\new Staff << \new Voice = "up" { \voiceOne e''2 f'' } \new Voice { \voiceTwo c'4 d' e' f' } >>
\addlyrics { all of the notes }
\relative \new Voice { g'4 a b2 } \addlyrics { with -- in it }
\new Staff \context Voice { c'2 d' } \addlyrics { no name }
\new StaffGroup \new Staff { c'2 d' } \addlyrics { un -- der } \addlyrics { two more __ }
