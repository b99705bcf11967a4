\version "2.24.0"
\header { texidoc = "With at most one system to a page, each has its own page." }
\paper { #(set-paper-size "a8landscape") max-systems-per-page = 1 }
{ g'1 \break a'1 }
