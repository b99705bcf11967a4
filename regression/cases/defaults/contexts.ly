\version "2.24.0"
\header { texidoc = "The log lists what each context sets and overrides, for pages and for MIDI." }
\include "listing.ily"
#(list-contexts $defaultlayout)
#(list-contexts $defaultmidi)
