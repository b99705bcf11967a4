\version "2.24.0"
\header { texidoc = "With tall-page-formats alone, the pages are also written as one PNG." }
#(ly:set-option 'tall-page-formats "png")
\paper { paper-height = 36 paper-width = 50 }
{ c'1 \pageBreak g'1 }
