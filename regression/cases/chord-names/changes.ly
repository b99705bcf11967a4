\version "2.24.0"
\header {
  texidoc = "With chordChanges, a repeated chord is shown again only at the start of a line."
}
<<
  \chords { \set chordChanges = ##t a1:m a:m e:7 \break e:7 e:7 a:m }
  { \repeat unfold 6 e'1 }
>>
