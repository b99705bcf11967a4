\version "2.24.0"
\header {
  texidoc = "A score that is itself unchanged is broken anew when the page has less room for it."
}
\paper { #(set-paper-size "a7") page-count = 1 }
\markup \vspace #8 % before the edit: \markup \vspace #0
\relative { \repeat unfold 4 { c''4 d e f | g2 c,, } }
