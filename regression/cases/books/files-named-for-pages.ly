\version "2.24.0"
\header {
  texidoc = "SVG files are named for their page numbers, which here start at five, while PDF and
    PostScript hold both pages."
}
\paper { paper-height = 36 paper-width = 50 first-page-number = 5 print-first-page-number = ##t }
{ c'1 \pageBreak g'1 }
