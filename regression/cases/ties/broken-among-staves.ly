\version "2.24.0"
\header {
  texidoc = "After a line break a tie starts behind the signatures of its own staff, whatever the
    other staves have."
}
\paper { ragged-right = ##t }
<<
  \new Staff { \key cis \major cis''1~ \break cis''1 }
  \new Staff { a'1~ a' }
  \new Staff { \clef bass \key f \major c1~ c }
>>
