\version "2.24.0"
\header {
  texidoc = "A beam keeps clear of a rising automatic beam in another voice that starts under it
and ends long after it."
}
\new Staff <<
  { \time 3/4 e'8[ s e'] s s4 | }
  \\ { \stemUp \shiftOn s8 c'8 c' d' a' c'' | }
>>
