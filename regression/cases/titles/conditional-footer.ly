\version "2.24.0"
\header { texidoc = "The footer says which page it is on." }
\paper {
  #(set-paper-size "a8")
  oddFooterMarkup = \markup {
    \if \on-first-page first \if \on-page #2 second \unless \on-last-page "(turn)"
  }
}
{ g'1 \pageBreak a'1 \pageBreak b'1 }
