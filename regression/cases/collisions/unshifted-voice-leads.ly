\version "2.24.0"
\header { texidoc = "A first voice stands in one place with an earlier voice that has no shift." }
\new Staff << \new Voice { g'4 a' g'2 } \new Voice { \voiceOne e'4 f' f'2 } >>
