\version "2.24.0"
\header {
  texidoc = "All lines are broken and spaced anew when the paper changes."
}
\paper { line-width = 80\mm } % before the edit: \paper { line-width = 160\mm }
\relative { \repeat unfold 3 { c''8( d e f) g4 c, | b2 c, } }
