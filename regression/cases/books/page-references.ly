\version "2.24.0"
\header { texidoc = "References give the pages 2 and 3, and a question mark for an unknown label." }
\paper {
  #(set-paper-size "a8")
}
\markup \column {
  \page-ref #'start "0" "?" \page-ref #'coda "0" "?" \page-ref #'lost "0" "?"
}
\pageBreak
\label #'start
{ g'1 \pageBreak \label #'coda a'1 }
