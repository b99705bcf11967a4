\version "2.24.0"
\header {
  texidoc = "Nested brackets have one priority, so a text stands under all levels or over all."
}
\repeat volta 4 {
  g'1
  \alternative {
    \volta 1,2,3 {
      a'1
      \alternative {
        \volta 1 { \tweak outside-staff-priority #599.5 \textMark "low" b'1 }
        \volta 2,3 { \tweak outside-staff-priority #600.5 \textMark "high" c''1 }
      }
    }
    \volta 4 d''1
  }
}
