\version "2.26.0"
\header {
  texidoc = "A staff's own time signature is printed each time that it is given. One whose bar is
    not as long as the score's gives a warning."
}
<<
  \new Staff { \time 3/4 e''2. d''2. c''2. }
  \new Staff {
    \context Staff \polymetric \time 6/8 c'4. d'
    \context Staff \polymetric \time 6/8 e'4. f'
    % expect warning: conflicting measure length
    % expect warning: measure length in Timing context
    \context Staff \polymetric \time 2/4 g'2.
  }
>>
