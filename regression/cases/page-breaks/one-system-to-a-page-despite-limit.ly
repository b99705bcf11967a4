\version "2.24.0"
\header {
  texidoc = "With systems-per-page of one, a least count of two is ignored, with a warning."
}
\paper { % expect warning: ignoring min-systems-per-page and max-systems-per-page
  #(set-paper-size "a8landscape") systems-per-page = 1 min-systems-per-page = 2
}
{ g'1 \break a'1 }
