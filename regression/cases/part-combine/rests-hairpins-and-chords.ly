\version "2.24.0"
\header {
  texidoc = "Combined parts trade solos over long rests, keep apart while their hairpins differ,
    share equal chords, and show their dynamics on their own sides."
}
one = { c''2\< d'' | e''2\! e'' | R1*2 | <g' b'>2 <b' d''> | g'4 a' b'2 | g'2 b'\p | c''1 | R1 |
  d''2( e'') | f''2 g'' }
two = { a'2 b' | c''2\> c''\! | R1 | e'1 | <b' g'>2 <d'' b'> | e'2 g'4 f' | g'2. f'4\f | R1 | R1 |
  d''2 e'' | f'2 g' }
<<
  \new Staff \partCombine \one \two
  \new Staff \partCombine #'(2 . 8) \one \two
  \new Staff << \partCombineUp \one \two >>
  \new Staff << \partCombineDown \one \two >>
>>
