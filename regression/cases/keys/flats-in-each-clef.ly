\version "2.24.0"
\header { texidoc = "Seven flats keep their customary pattern in each clef." }
<<
  \new Staff { \key aes \minor s1 }
  \new Staff { \clef soprano \key aes \minor s1 }
  \new Staff { \clef tenor \key aes \minor s1 }
  \new Staff { \clef bass \key aes \minor s1 }
>>
