\version "2.26.0"
\header { texidoc = "A German bass on B is h, then b, then heses, as it is lowered." }
\chords { \germanChords c1/b c/bes c/beses c/eeses }
