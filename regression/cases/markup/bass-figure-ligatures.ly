\version "2.26.0"
\header {
  texidoc = "In bass figures a digit joins the plus or backslash after it, at any place in a
    string."
}
\markup \fontsize #8 \figured-bass { "2+4+" "35+6\\" "+7\\9\\1" }
