\version "2.24.0"
\header {
  texidoc = "Two lines of chord names are half a space apart, and a line of dynamics stands five
    spaces from the middle of its staff."
}
<<
  \new ChordNames \chordmode { c1:7 }
  \new ChordNames \chordmode { a1:m }
  \new Staff { c''1 }
  \new Dynamics { s1\p }
>>
