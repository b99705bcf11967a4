\version "2.24.0"
\header {
  texidoc = "Endings may be taken by several passes in any order, nest, and stand in a segno repeat;
    runs of numbers are joined, and each ending starts at the same place in the bar."
}
{
  \repeat volta 5 { c'1 \alternative { \volta 4,1,2 { d'1 } \volta 5,3 { e'1 } } }
  \repeat volta 4 { f'2 \alternative { { g'2 g'2 } { a'2 a'2 } { b'2 } } }
  \repeat volta 4 {
    c''1 \alternative { \volta 1,2,3 { d''1 \alternative { \volta 1,3 { e''1 } \volta 2 { f''1 } } }
      \volta 4 { g''1 } }
  } \break
  \repeat segno 3 { c'1 \alternative { \volta 1,3 { d'1 } \volta 2 { e'1 } } }
  \repeat volta 1 { f'1 } \repeat volta 2 { g'1 \alternative { \volta 1 { a'1 } } } b'1
}
