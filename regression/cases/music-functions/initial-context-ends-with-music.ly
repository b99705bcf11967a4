\version "2.26.0"
\header {
  texidoc = "A staff that is entered by initialContextFrom ends with its music, as any other
    does."
}
part = \context Staff = "upper" { fis''1 }
<<
  { \initialContextFrom \part \key d \major \part }
  \new Staff { d'1 e'1 }
>>
