\version "2.24.0"
\header { texidoc = "Seven sharps keep their customary pattern in each clef." }
<<
  \new Staff { \key cis \major s1 }
  \new Staff { \clef alto \key cis \major s1 }
  \new Staff { \clef tenor \key cis \major s1 }
  \new Staff { \clef bass \key cis \major s1 }
>>
