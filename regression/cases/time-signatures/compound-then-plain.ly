\version "2.24.0"
\header {
  texidoc = "A compound metre is beamed by its smallest unit and holds for one signature only; a
    later upbeat and a bar that a command lengthens keep the count of bars."
}
{
  \override Score.BarNumber.break-visibility = ##(#f #t #t)
  \compoundMeter #'((1 4) (3 16)) c'16 d' e' f' g' a' b' | \compoundMeter #'(2 1 1) c'1 d' e' |
  \time 3/4 \partial 4 c'4 | d'2. | \partial 1 e'1 | f'2 \partial 8 g'8 | \time 2/4 a'2 |
}
