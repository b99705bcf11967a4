\version "2.24.0"
\header { texidoc = "Notes and rests can be given by their duration's logarithm and dots." }
\markup \line { \note-by-number #3 #1 #UP \note-by-number #1 #0 #DOWN \note-by-number #-1 #2 #UP
  \rest-by-number #2 #1
  \rest-by-number #4 #0 \accidental #1/2 \accidental #-1 \char ##x00a7 \tie "tied" \caps "Caps" }
