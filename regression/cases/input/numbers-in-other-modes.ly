\version "2.24.0"
\header {
  texidoc = "Among chords and in lyrics, a number after an override is a value and no duration."
}
<<
  \chords { c2 \override ChordName.font-size = 4 g } { c'2 d' } \addlyrics { low
  \override LyricText.font-size = #-4 small }
>>
