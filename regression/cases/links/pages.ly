\version "2.24.0"
\header { texidoc = "Words link to a page, by its number or by a label on it." }
\paper { #(set-paper-size "a7") }
\markup { \page-link #2 "second" \with-link #'coda "coda" }
{ c'1 \pageBreak d'1 \pageBreak \label #'coda e'1 }
