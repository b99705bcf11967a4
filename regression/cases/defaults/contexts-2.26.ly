\version "2.26.0"
\header { texidoc = "The log lists what each context sets and overrides in a file for 2.26." }
\include "listing.ily"
#(list-contexts $defaultlayout)
