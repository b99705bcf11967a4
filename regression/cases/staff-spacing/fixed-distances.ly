\version "2.24.0"
\header { texidoc = "The second system has the staff distances 8 and 18, as its break states." }
<<
  \new Staff {
    b'1 \break
    \overrideProperty Score.NonMusicalPaperColumn.line-break-system-details
      #'((alignment-distances . (8 18)))
    b'1
  }
  \new Staff { g'1 g'1 }
  \new Staff { e'1 e'1 }
>>
