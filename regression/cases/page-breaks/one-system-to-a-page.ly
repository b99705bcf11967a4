\version "2.24.0"
\header { texidoc = "With one system to a page, a title and a text count as none." title = "Air" }
\paper { #(set-paper-size "a8landscape") systems-per-page = 1 }
\markup "Slowly"
{ g'1 \break a'1 }
