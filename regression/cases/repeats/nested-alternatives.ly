\version "2.24.0"
\header { texidoc = "Inner alternatives lie over the bracket of the outer one." }
\repeat volta 3 {
  d'1
  \alternative {
    \volta 1,2 { e'1 \alternative { \volta 1 { f'1 } \volta 2 { g'1 } } }
    \volta 3 { a'1 }
  }
}
