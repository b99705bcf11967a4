\version "2.24.0"
\header {
  texidoc = "A page-breaking procedure that looks into the pages is named as unsupported, and the
    pages are broken as usual."
}
\paper { % expect warning: not supported: a page-breaking procedure
  #(set-paper-size "a8landscape")
  page-breaking = #(lambda (book) (reverse (reverse (ly:minimal-breaking book))))
}
{ g'1 \break a'1 }
