\version "2.24.0"
\header { texidoc = "Pages are numbered viii, ix and x." }
\paper {
  #(set-paper-size "a8")
  first-page-number = 8
  print-first-page-number = ##t
  page-number-type = #'roman-lower
}
{ g'1 \pageBreak a'1 \pageBreak b'1 }
