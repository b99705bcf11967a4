\version "2.24.0"
\header { texidoc = "Each ending compares its first chord with the chord before the endings." }
<<
  \chords { \set chordChanges = ##t \repeat volta 2 { d1 } \alternative { { a } { a } } }
  { \repeat volta 2 { fis'1 } \alternative { { e' } { a' } } }
>>
