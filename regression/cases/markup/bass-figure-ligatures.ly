\version "2.24.0"
\header {
  texidoc = "In bass figures a digit joins the plus or backslash after it, at any place in a
    string."
}
\markup \scale #'(3 . 3) \line \figured-bass { "2+4+" "35+6\\" "+7\\9\\1" }
