\version "2.24.0"
\header {
  texidoc = "Articulated music joins slurred notes, plays ornaments above and below the note, lets
    graces take their time from the notes before, and returns to its tempo."
}
\include "articulate.ly"
\score {
  \articulate {
    \tempo 4 = 80 c'4( d' e') f' | g'4\trill a'\mordent b'\prall c''\turn |
    c'16 d' e'8 \grace { f'8 g' a' } b'4 r8 d''8 <c' e'>4-. |
    c'4^"rall." d'^"a tempo" e'^"rit." f'^"a tempo"
  }
  \midi { }
}
