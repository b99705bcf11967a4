\version "2.24.0"
\header {
  texidoc = "Two bars cannot fill four pages: the last two stay blank. In the logged demerits the
    first of those counts as overfull, and the ragged last one is free."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { % expect warning: cannot set the music on exactly 4
  #(set-paper-size "a8landscape") page-count = 4
}
{ g'1 \break a'1 }
