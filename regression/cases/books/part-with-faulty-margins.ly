\version "2.24.0"
\header {
  texidoc = "Margins that do not fit are reported at the paper of the book part that states them."
}
\book {
  \paper { #(set-paper-size "a8landscape") }
  \bookpart {
    \paper { left-margin = 9\mm right-margin = 9\mm line-width = 9\mm } % expect warning: margins do
    { c'1 }
  }
}
