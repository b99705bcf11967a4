\version "2.24.0"
\header { texidoc = "Endings that close the last ending carry its repeat sign." }
\repeat volta 3 {
  g'1
  \alternative { \volta 1 a'1 \volta 2,3 { b'1 \alternative { \volta 2 c''1 \volta 3 d''1 } } }
}
