\version "2.24.0"
\header {
  texidoc = "A clef within a part's opening grace notes is printed once, at the start, and needs
no advice."
}
<<
  \new Staff { \grace { d''16 e'' } c''2 }
  \new Staff { \grace { \clef bass a16 b } g2 }
>>
