\version "2.24.0"
\header {
  texidoc = "Paper that is cut to one page ends with the footer, which touches the last system
    where last-bottom-spacing has no padding."
  copyright = "Footer"
}
\paper {
  #(set-paper-size "a7") page-breaking = #ly:one-page-breaking
  last-bottom-spacing = #'((basic-distance . 2))
}
{ c'1 \break d'1 }
