\version "2.24.0"
\header {
  texidoc = "An inverted chord is named from its root, with its bass; a rest is no chord; a name
    that only repeats is left out."
}
% also write: musicxml
<<
  \new Staff { e''1 | e''1 | e''1 }
  \chords { \set chordChanges = ##t c2/e fis:m7/cis | bes2/+aes r | g2 g }
  \new Staff { c''1 | c''1 | c''1 }
>>
