\version "2.26.0"
\header {
  texidoc = "The log lists the numbers, words and tables that each grob starts with in a file for
    2.26."
}
\include "listing.ily"
#(list-grobs)
