\version "2.24.0"
\header {
  texidoc = "A beat adds beatExtraVelocity to a note, and the first of a bar adds barExtraVelocity
    as well."
}
\score {
  {
    \time 3/4 c'4\p d'8 e' f'4-> | g'4 a'8 b'-> c''4 |
    \set beatExtraVelocity = 7 \set barExtraVelocity = 19 \time 2,3 5/8 c'8 d' e' f' g' | a'4
  }
  \midi { \context { \Voice \consists Beat_performer } }
}
