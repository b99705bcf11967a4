\version "2.24.0"
\header { texidoc = "Drums are played on the tenth channel, each on its key." }
\score { \drums { bd4 sn <bd hh> cymc } \midi { } }
