\version "2.24.0"
\header {
  texidoc = "Words slow or quicken the tempo at once, less with poco, and a tempo takes the last
    change back."
}
\include "articulate.ly"
\score {
  \articulate {
    c'4^"a tempo" d'^"rit." e'^"poco rit." f'^"a tempo" g'^"accel." a'^"tempo I" b'^"dolce" c''
    \tempo 4 = 100 d'' e''^"a tempo" f''^"poco accel." g''
  }
  \midi { }
}
