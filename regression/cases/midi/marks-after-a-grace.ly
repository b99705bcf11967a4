\version "2.24.0"
\header {
  texidoc = "When music opens with grace notes, its later tempos, marks and pedals move with its
    notes."
}
\score {
  { \grace { c'8 d' } e'2\sustainOn \tempo 4 = 90 \mark "Bridge" \key g \major f'2\sustainOff }
  \midi { }
}
