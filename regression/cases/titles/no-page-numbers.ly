\version "2.24.0"
\header { texidoc = "No page has a number." }
\paper {
  #(set-paper-size "a8")
  print-page-number = ##f
}
{ g'1 \pageBreak a'1 \pageBreak b'1 }
