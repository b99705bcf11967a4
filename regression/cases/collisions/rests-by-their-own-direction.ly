\version "2.24.0"
\header {
  texidoc = "A rest gives way in its own direction if it has one, and otherwise in that of its
    stem."
}
\new Staff <<
  \new Voice { \stemUp r4 r \override Rest.direction = #DOWN r r }
  \new Voice { \stemDown c''4 e'' \stemUp f' d' }
>>
