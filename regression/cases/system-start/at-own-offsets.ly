\version "2.24.0"
\header {
  texidoc = "An X-offset of its own moves a brace, a bracket or a square bracket; at 0 each still
    stands left of the staves."
}
staves = << \new Staff { c''1 } \new Staff { \clef bass c1 } >>
<<
  \new PianoStaff \with { \override SystemStartBrace.X-offset = #-2 } \staves
  \new StaffGroup \with { \override SystemStartBracket.X-offset = #0 } \staves
  \new StaffGroup \with {
    systemStartDelimiter = #'SystemStartSquare
    \override SystemStartSquare.X-offset = #-1
  } \staves
>>
