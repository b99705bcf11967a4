\version "2.24.0"
\header {
  texidoc = "The table of contents lists its entries with their pages; a child is indented."
}
\paper {
  #(set-paper-size "a7")
}
\markuplist \table-of-contents
\pageBreak
\tocItem suite "Suite"
{ g'1 \pageBreak \tocItem suite.air "Air" a'1 }
