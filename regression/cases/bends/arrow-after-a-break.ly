\version "2.24.0"
\header {
  texidoc = "The third entry of head-text-break-visibility says whether a broken bend has its arrow
    on the second line."
}
\paper { ragged-right = ##t indent = 0 }
\new TabStaff {
  r2 g'2-\tweak details.head-text-break-visibility ##(#t #t #f) \^ | \break a'1
}
