\version "2.24.0"
\header { texidoc = "The word Solo keeps its place when its note is shifted aside." }
\new Staff <<
  \partCombineUp { \once \override NoteColumn.force-hshift = 1.7 b'2 c'' } { R1 }
  \new Voice { \voiceTwo a'2 a' }
>>
