\version "2.24.0"
\header {
  texidoc = "An inner voice steps aside where it comes down to the stems of a voice that goes the other way."
}
\new Staff <<
  { g''4 g'' g'' g'' e'' e'' e'' e'' } \\ { e'4 g' a' b' c' c' c' c' } \\ { b'4 b' b' g' c'' a' f'
  e' } \\ { s1 g'4 g' g' a' }
>>
