\version "2.24.0"
\header {
  texidoc = "An inner voice of whole notes moves aside only when it comes within a third of a
    voice that goes the other way."
}
\new Staff <<
  \new Voice { \voiceOne a''1 a'' a'' a'' g'' }
  \new Voice { \voiceTwo e'1 e' g' c'' c' }
  \new Voice { \voiceThree c''1 g' e' f' d'' }
>>
