\version "2.24.0"
\header { texidoc = "The first part counts its pages apart, in roman numerals." }
\paper {
  #(set-paper-size "a8")
  print-first-page-number = ##t
}
\bookpart {
  \paper { bookpart-level-page-numbering = ##t page-number-type = #'roman-upper }
  \header { subtitle = "One" }
  { g'1 \pageBreak g'1 }
}
\bookpart {
  \header { subtitle = "Two" }
  { a'1 }
}
