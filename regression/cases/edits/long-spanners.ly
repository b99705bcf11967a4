\version "2.24.0"
\header {
  texidoc = "A hairpin, a volta bracket and an ottava that cross lines follow an edit under them."
}
\paper { ragged-right = ##t }
\relative {
  \repeat volta 2 {
    c''8\< d e f g2 \break
    \alternative {
      \volta 1 {
        \ottava 1 a8 b c d e2 \break
        f8 e d c c''2 \break % before the edit: f8 e d c c2 \break
        \absolute { a''8 g'' f'' e'' \ottava 0 d''2\! }
      }
      \volta 2 { \absolute c''1 }
    }
  }
}
