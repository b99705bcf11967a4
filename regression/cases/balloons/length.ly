\version "2.24.0"
\header { texidoc = "After `\\balloonLengthOn` the next note waits for the text." }
\new Voice \with { \consists Balloon_engraver } {
  \balloonLengthOn \balloonGrobText NoteHead #'(1 . 2) "a rather long remark" e''2 d''
}
