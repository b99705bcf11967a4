\version "2.24.0"
\header {
  texidoc = "The log lists the numbers, words and tables that each grob starts with. They are those
    of the Internals Reference."
}
\include "listing.ily"
#(list-grobs)
