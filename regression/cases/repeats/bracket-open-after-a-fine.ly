\version "2.24.0"
\header { texidoc = "A last ending stays open, though a Fine has come earlier in the piece." }
\repeat segno 2 {
  g'1 \volta 2 \fine
  \repeat volta 2 { a'1 \alternative { { b'1 } { c''1 } } }
  d''1
}
