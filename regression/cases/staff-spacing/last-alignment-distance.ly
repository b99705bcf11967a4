\version "2.24.0"
\header { texidoc = "The last of the alignment-distances holds for all further staves." }
<<
  \new Staff {
    \once \override Score.NonMusicalPaperColumn.line-break-system-details =
      #'((alignment-distances . (7 15)))
    b'1
  }
  \new Staff b'1
  \new Staff b'1
  \new Staff b'1
>>
